//! The bytes of a [`Terminal`](crate::Terminal).

#![cfg_attr(not(feature = "embedded-io-async"), allow(dead_code))]

use super::{Bus, CharLcd, DelayNs, Outcome, twin};
use crate::Error;
use crate::chip::Chip;
use crate::driver::job;
use crate::stream::direct::{Stream, Work};

#[twin]
impl<B: Bus, C: Chip, D: DelayNs> CharLcd<B, C, D> {
    /// Shows the first of `bytes` or more, and returns how many. On failure it has taken none.
    pub(crate) async fn take_bytes(
        &mut self,
        stream: &mut Stream,
        bytes: &[u8],
    ) -> Result<usize, Error<B::Error>> {
        let mut rest = bytes;
        // Bytes held from an earlier chunk may make work of their own.
        while rest.len() == bytes.len() && !rest.is_empty() {
            let mut after = *stream;
            let work = after.next(&self.driver, &mut rest);
            self.carry_out(work).await?;
            *stream = after;
        }
        Ok(bytes.len() - rest.len())
    }

    async fn carry_out(&mut self, work: Work) -> Outcome<B> {
        let (cursor, size) = (self.driver.cursor, self.driver.chip.size());
        let cursor = match work {
            Work::Print(codes) => return self.print_codes(&codes).await,
            Work::Replace { address, code } => return self.write_ddram(address, &[code]).await,
            Work::Move(cursor) => cursor,
            Work::Command(command) => {
                for span in command.erased(cursor, size) {
                    self.clear_span(span).await?;
                }
                command.moved(cursor, size)
            }
        };
        self.run(&mut job::call(cursor, |_, _| {})).await
    }
}
