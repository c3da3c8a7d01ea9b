//! The bytes of a [`Terminal`](crate::Terminal).

#![cfg_attr(not(feature = "embedded-io-async"), allow(dead_code))]

use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::Error;
use crate::chip::Chip;
use crate::driver::Seek;
use crate::stream::direct::{Stream, Work};
use crate::stream::effect::{Edit, Effect};

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Shows at least one of `bytes`, and returns how many it has taken. On failure it has taken
    /// none.
    pub(crate) async fn take_bytes(
        &mut self,
        stream: &mut Stream,
        bytes: &[u8],
    ) -> Result<usize, Error<B::Error>> {
        let mut rest = bytes;
        // The stream may first have work that takes none of these bytes, such as one that it held
        // back from an earlier chunk. Returning 0 would tell the caller that it can write no more.
        //
        while rest.len() == bytes.len() && !rest.is_empty() {
            let mut after = *stream;
            let work = after.next(&self.driver, &mut rest);
            self.carry_out(work).await?;
            *stream = after;
        }
        Ok(bytes.len() - rest.len())
    }

    async fn carry_out(&mut self, work: Work) -> Outcome<B> {
        let Effect { edit, cursor } = match work {
            Work::Print(codes) => return self.print_codes(&codes).await,
            Work::Replace { address, code } => return self.write_ddram(address, &[code]).await,
            Work::Apply(effect) => effect,
        };
        match edit {
            Some(Edit::Erase(stretch)) => {
                for span in stretch.spans(self.driver.chip.size()) {
                    self.clear_span(span).await?;
                }
            }
            Some(Edit::CursorStyle(style)) => self.set_cursor_style(style).await?,
            // The other edits move cells, and a driver does not know what those hold.
            _ => {}
        }
        self.finish(cursor, Seek::Now).await
    }
}
