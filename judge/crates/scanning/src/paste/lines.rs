//! The line on which a place in the text stands.

/// Turns offsets into line numbers, in time proportional to the distance between them.
pub struct Lines<'a> {
    text: &'a [u8],
    at: usize,
    number: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text: text.as_bytes(),
            at: 0,
            number: 1,
        }
    }

    pub fn number_at(&mut self, at: usize) -> usize {
        let between = &self.text[self.at.min(at)..self.at.max(at)];
        let breaks = between.iter().filter(|&&byte| byte == b'\n').count();
        if at < self.at {
            self.number -= breaks;
        } else {
            self.number += breaks;
        }
        self.at = at;
        self.number
    }
}
