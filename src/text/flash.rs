//! Constant tables that take no RAM.
//!
//! An AVR copies ordinary constants into RAM at start-up, so there they go in program memory.

#[cfg(target_arch = "avr")]
type Items<T> = avr_progmem::wrapper::ProgMem<[T]>;
#[cfg(not(target_arch = "avr"))]
type Items<T> = &'static [T];

/// A table, as [`flash!`] makes it.
#[derive(Clone, Copy, Debug)]
pub struct Flash<T: 'static>(pub Items<T>);

impl<T: Copy> Flash<T> {
    pub fn get(self, index: usize) -> Option<T> {
        #[cfg(target_arch = "avr")]
        return (index < self.0.len()).then(|| self.0.load_at(index));
        #[cfg(not(target_arch = "avr"))]
        self.0.get(index).copied()
    }

    /// The item at an index that comes from a code point, and so may not fit a `usize`.
    pub fn at(self, index: u32) -> Option<T> {
        self.get(index.try_into().ok()?)
    }

    /// Lends out the items, which makes less code than [`Self::iter`] where they have fields.
    pub fn find_map<U>(self, mut f: impl FnMut(&T) -> Option<U>) -> Option<U> {
        #[cfg(target_arch = "avr")]
        return self.iter().find_map(|item| f(&item));
        #[cfg(not(target_arch = "avr"))]
        self.0.iter().find_map(&mut f)
    }
    pub fn iter(self) -> impl Iterator<Item = T> {
        #[cfg(target_arch = "avr")]
        return (0..self.0.len()).map_while(move |index| self.get(index));
        #[cfg(not(target_arch = "avr"))]
        self.0.iter().copied()
    }
}

/// The [`Flash`] table with the items of a constant slice.
macro_rules! flash {
    ($item:ty, $slice:expr) => {{
        const ITEMS: &[$item] = $slice;
        #[cfg(target_arch = "avr")]
        let items = {
            avr_progmem::progmem! {
                static progmem TABLE: [$item; ITEMS.len()] = *ITEMS.first_chunk().unwrap();
            }
            TABLE.as_slice()
        };
        #[cfg(not(target_arch = "avr"))]
        let items = ITEMS;
        $crate::text::flash::Flash(items)
    }};
}

/// A table under construction, at compile time.
pub struct Draft<T> {
    items: [T; 256],
    length: usize,
}

#[expect(clippy::indexing_slicing, reason = "runs at compile time only")]
impl<T: Copy> Draft<T> {
    pub const fn new(filler: T) -> Self {
        Self { items: [filler; 256], length: 0 }
    }

    pub const fn push(&mut self, item: T) {
        self.items[self.length] = item;
        self.length += 1;
    }

    /// Exactly the items pushed, so that the spare room is not linked. `N` is their number.
    pub const fn finish<const N: usize>(&self) -> [T; N] {
        let (mut items, mut index) = ([self.items[0]; N], 0);
        while index < N {
            (items[index], index) = (self.items[index], index + 1);
        }
        items
    }

    pub const fn length(&self) -> usize {
        self.length
    }
}

/// The [`Flash`] table with the items of a constant [`Draft`].
macro_rules! drafted {
    ($item:ty, $draft:expr) => {{
        const DRAFT: $crate::text::flash::Draft<$item> = $draft;
        $crate::text::flash::flash!($item, &DRAFT.finish::<{ DRAFT.length() }>())
    }};
}

pub(crate) use {drafted, flash};
