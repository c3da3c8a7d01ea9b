//! The glass as an image: one list of rectangles, written as SVG or as PNG.

use super::Glass;
use super::matrix::{Dot, Matrix};

// Sizes in pixels.
const DOT_PITCH: usize = 7;
const DOT: usize = 6;
const BEZEL: usize = 18;
const BORDER: usize = BEZEL + 20;

type Colour = [u8; 3];

const BEZEL_COLOUR: Colour = [0x1D, 0x20, 0x24];
const INK: Colour = [0x12, 0x22, 0x14];

/// Red, green, blue and opacity, row by row.
pub(super) struct Bitmap {
    pub(super) width: usize,
    pub(super) height: usize,
    pub(super) pixels: Vec<[u8; 4]>,
}

struct Rectangle {
    x: usize,
    y: usize,
    width: usize,
    height: usize,
    radius: usize,
    colour: Colour,
}

impl Rectangle {
    fn covers(&self, x: usize, y: usize) -> bool {
        // How far the pixel's centre lies into a corner along one axis, in half pixels.
        let depth = |at: usize, length: usize| {
            (2 * self.radius).saturating_sub(2 * at.min(length - 1 - at) + 1)
        };
        depth(x, self.width).pow(2) + depth(y, self.height).pow(2) <= (2 * self.radius).pow(2)
    }
}

fn inked(light: Colour, percent: u16) -> Colour {
    std::array::from_fn(|n| {
        ((u16::from(light[n]) * (100 - percent) + u16::from(INK[n]) * percent) / 100) as u8
    })
}

impl Glass {
    /// A picture of the module as an SVG document. What blinks is drawn half lit.
    pub fn to_svg(&self) -> String {
        let shapes = self.rectangles();
        let (width, height) = (shapes[0].width, shapes[0].height);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\">\n"
        );
        for Rectangle { x, y, width, height, radius, colour: [r, g, b] } in shapes {
            svg += &format!(
                "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\" \
                 fill=\"#{r:02x}{g:02x}{b:02x}\"/>\n"
            );
        }
        svg + "</svg>\n"
    }

    /// The same picture as [`to_svg`](Self::to_svg), as the bytes of a PNG file.
    pub fn to_png(&self) -> Vec<u8> {
        let Bitmap { width, height, pixels } = self.bitmap();
        let mut file = Vec::new();
        let mut encoder = png::Encoder::new(&mut file, width as u32, height as u32);
        encoder.set_color(png::ColorType::Rgba);
        encoder
            .write_header()
            .and_then(|mut writer| writer.write_image_data(pixels.as_flattened()))
            .expect("the pixels match the header, and a Vec takes any write");
        file
    }

    pub(super) fn bitmap(&self) -> Bitmap {
        let shapes = self.rectangles();
        let (width, height) = (shapes[0].width, shapes[0].height);
        let mut pixels = vec![[0; 4]; width * height];
        for shape in &shapes {
            let [r, g, b] = shape.colour;
            for y in 0..shape.height {
                for x in (0..shape.width).filter(|&x| shape.covers(x, y)) {
                    pixels[(shape.y + y) * width + shape.x + x] = [r, g, b, 0xFF];
                }
            }
        }
        Bitmap { width, height, pixels }
    }

    /// From back to front. The first is as large as the picture.
    fn rectangles(&self) -> Vec<Rectangle> {
        let matrix = Matrix::of(self);
        let extent = |dots: usize| (dots - 1) * DOT_PITCH + DOT + 2 * BORDER;
        let (width, height) = (extent(matrix.width()), extent(matrix.0.len()));
        let inset = |by: usize, radius, colour| Rectangle {
            x: by,
            y: by,
            width: width - 2 * by,
            height: height - 2 * by,
            radius,
            colour,
        };
        let light = match self.backlight.rgb() {
            [true, true, true] => [0xB4, 0xD8, 0x3C],
            [false, false, false] => [0x84, 0x92, 0x70],
            colours => colours.map(|lit| if lit { 0xF4 } else { 0x6C }),
        };
        let mut shapes = vec![
            inset(0, 14, BEZEL_COLOUR),
            inset(BEZEL - 3, 9, inked(light, 70)),
            inset(BEZEL - 1, 7, inked(light, 25)),
            inset(BEZEL + 1, 5, light),
        ];
        for (y, row) in matrix.0.iter().enumerate() {
            for (x, dot) in row.iter().enumerate() {
                let ink = match dot {
                    None => continue,
                    Some(Dot::Off) => 8,
                    Some(Dot::Blinking) => 42,
                    Some(Dot::On) => 100,
                };
                shapes.push(Rectangle {
                    x: BORDER + x * DOT_PITCH,
                    y: BORDER + y * DOT_PITCH,
                    width: DOT,
                    height: DOT,
                    radius: 0,
                    colour: inked(light, ink),
                });
            }
        }
        shapes
    }
}
