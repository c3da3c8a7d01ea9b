//! Several pictures of the glass as one animated PNG.

use std::ops::Range;
use std::time::Duration;

use super::Glass;
use super::picture::Bitmap;

impl Glass {
    /// The bytes of an animated PNG file that shows each glass for its time, round and round.
    /// A viewer that cannot animate shows the first, as [`to_png`](Self::to_png) draws it.
    ///
    /// # Panics
    ///
    /// If there are no frames, if their pictures differ in size, or if one lasts over 65 seconds.
    pub fn animated_png(frames: &[(Self, Duration)]) -> Vec<u8> {
        let frames: Vec<_> = (frames.iter())
            .map(|(glass, time)| {
                let millis = time.as_millis().try_into().expect("a frame lasts at most 65 seconds");
                (glass.bitmap(), millis)
            })
            .collect();
        let (first, _) = frames.first().expect("an animation needs a frame");
        let size = (first.width, first.height);
        assert!(
            frames.iter().all(|(bitmap, _)| (bitmap.width, bitmap.height) == size),
            "the frames of an animation must be of one size"
        );
        encode(size, &frames).expect("the pixels match the header, and a Vec takes any write")
    }
}

fn encode(
    (width, height): (usize, usize),
    frames: &[(Bitmap, u16)],
) -> Result<Vec<u8>, png::EncodingError> {
    const FOR_EVER: u32 = 0;
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
    encoder.set_color(png::ColorType::Rgba);
    encoder.set_animated(frames.len() as u32, FOR_EVER)?;
    let mut writer = encoder.write_header()?;
    let mut before = None;
    for (bitmap, millis) in frames {
        // A later frame holds only what has changed, which keeps the file small.
        let (columns, rows) = before.map_or((0..width, 0..height), |old| changed(old, bitmap));
        let lines = bitmap.pixels.chunks(width).skip(rows.start).take(rows.len());
        let patch: Vec<_> = lines.map(|line| line[columns.clone()].as_flattened()).collect();
        writer.reset_frame_position()?;
        writer.set_frame_dimension(columns.len() as u32, rows.len() as u32)?;
        writer.set_frame_position(columns.start as u32, rows.start as u32)?;
        writer.set_frame_delay(*millis, 1000)?;
        writer.write_image_data(&patch.concat())?;
        before = Some(bitmap);
    }
    writer.finish()?;
    Ok(file)
}

/// The columns and rows that hold every difference. A frame cannot be empty, so it is at least a
/// pixel.
fn changed(old: &Bitmap, new: &Bitmap) -> (Range<usize>, Range<usize>) {
    let differing: Vec<_> =
        (0..new.pixels.len()).filter(|&n| old.pixels[n] != new.pixels[n]).collect();
    let extent = |coordinate: &dyn Fn(&usize) -> usize| {
        let all = differing.iter().map(coordinate);
        all.clone().min().unwrap_or(0)..all.max().unwrap_or(0) + 1
    };
    (extent(&|n| n % new.width), extent(&|n| n / new.width))
}
