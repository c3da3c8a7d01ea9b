//! Reads the firmware's defmt log out of its RAM, as a debug probe would.

use defmt_decoder::{DecodeError, Table};

use crate::Result;

const RTT_MAGIC: &[u8] = b"SEGGER RTT\0";
/// From the magic to the first channel's buffer address, which its size and fill follow.
const RTT_CHANNEL: usize = 28;

#[derive(Clone, Debug)]
pub struct Ram {
    start: usize,
    bytes: Vec<u8>,
}

impl Ram {
    pub fn from_hex(start: usize, hex: &str) -> Result<Self> {
        let byte = |pair| Ok(u8::from_str_radix(str::from_utf8(pair)?, 16)?);
        Ok(Self { start, bytes: hex.as_bytes().chunks(2).map(byte).collect::<Result<_>>()? })
    }

    /// Each message after its level, as in `info: counting`.
    pub fn log(&self, elf: &[u8]) -> Result<Vec<String>> {
        let table = Table::parse(elf)?.ok_or("the image has no defmt table")?;
        let mut decoder = table.new_stream_decoder();
        decoder.received(self.rtt_bytes()?);
        let mut lines = Vec::new();
        loop {
            match decoder.decode() {
                Ok(frame) => {
                    let level = frame.level().map_or("print", |level| level.as_str());
                    lines.push(format!("{level}: {}", frame.display_message()));
                }
                Err(DecodeError::UnexpectedEof) => return Ok(lines),
                Err(error) => return Err(error.into()),
            }
        }
    }

    fn rtt_bytes(&self) -> Result<&[u8]> {
        let magic = self.bytes.windows(RTT_MAGIC.len()).position(|bytes| bytes == RTT_MAGIC);
        let channel = &self.bytes[magic.ok_or("the RAM has no RTT block")? + RTT_CHANNEL..];
        let words = channel.as_chunks().0;
        let [address, size, fill] = [0, 1, 2].map(|n| u32::from_le_bytes(words[n]) as usize);
        let (written, rest) = self.bytes[address - self.start..][..size].split_at(fill);
        if rest.iter().any(|&byte| byte != 0) {
            return Err(format!("the log has overrun its {size} bytes; look earlier").into());
        }
        Ok(written)
    }
}
