//! Maps from characters to bytes, at two bytes an entry. Every program that prints links these.

use super::flash::{Draft, Flash};

/// Pairs of bytes, in code point order. An entry is the low byte of a character, and its value, which
/// is never zero. A pair `[page, 0]` is no entry: it gives the high byte for those that follow.
#[derive(Clone, Copy, Debug)]
pub struct ByteMap(pub Flash<[u8; 2]>);

impl ByteMap {
    // For the budget of flash: it has several callers.
    #[inline(never)]
    pub fn get(self, c: char) -> Option<u8> {
        let mut page = 0;
        let found = self.0.find_map(|&[low, value]| {
            if value == 0 {
                page = u32::from(low) << 8;
            }
            let key = page + u32::from(low);
            (value != 0 && key >= c.into()).then_some((key, value))
        });
        found.filter(|&(key, _)| key == c.into()).map(|(_, value)| value)
    }
}

/// The pairs for `keys` and their `values`.
#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
pub const fn build(keys: &[u16], values: &[u16]) -> Draft<[u8; 2]> {
    assert!(keys.len() == values.len());
    let (mut pairs, mut page, mut index) = (Draft::new([0; 2]), 0, 0);
    while index < keys.len() {
        assert!(index == 0 || keys[index - 1] < keys[index], "a map is out of order");
        assert!(matches!(values[index], 1..=0xFF));
        let [high, low] = keys[index].to_be_bytes();
        if high != page {
            pairs.push([high, 0]);
        }
        pairs.push([low, values[index] as u8]);
        (page, index) = (high, index + 1);
    }
    pairs
}

/// The [`ByteMap`] from characters, as 16-bit units, to as many values.
macro_rules! byte_map {
    ($keys:expr, $values:expr) => {{
        use $crate::text::byte_map::{ByteMap, build};
        ByteMap($crate::text::flash::drafted!([u8; 2], build($keys, $values)))
    }};
}

pub(crate) use byte_map;
