//! The one probe that is safe on a device that is not yet known.

use super::{I2c, twin};

/// Writes what is a port value to one device and a register's address to another, and reads.
#[twin]
pub async fn exchange<I: I2c, const LENGTH: usize>(
    i2c: &mut I,
    address: u8,
    byte: u8,
) -> Result<[u8; LENGTH], I::Error> {
    let mut bytes = [0; LENGTH];
    i2c.write(address, &[byte]).await?;
    i2c.read(address, &mut bytes).await?;
    Ok(bytes)
}
