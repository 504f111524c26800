//! Works out from a file's first rows where its requests are.

use scanning::trace::error::ReadError;
use scanning::trace::keys::KeyColumn;
use scanning::trace::rival::Rival;
use scanning::trace::sample::{Row, Sample, has_digit, is_figure};
use scanning::trace::separator::Separator;

use super::heading::rows_to_skip;
use super::options::Options;
use super::reading::{self, Reading};
use super::table::Table;

#[derive(Debug)]
pub struct Layout {
    pub separator: Separator,
    /// The titles, comments and header above the first request.
    pub heading: Vec<Row>,
    /// How many lines stand above the first request.
    pub skipped_lines: u64,
    /// The first request, if it may as well be a header that nothing gives away.
    pub doubtful: Option<Row>,
    pub content: Content,
}

#[derive(Debug)]
pub enum Content {
    /// The ARC paper's form: a first block and a number of blocks.
    Blocks,
    Keys(KeyColumn),
}

impl Layout {
    pub fn detect(start: &[u8], options: &Options) -> Result<Self, ReadError> {
        match reading::choose(start, options)? {
            Reading::Blocks(sample) => Ok(Self::of_blocks(sample, options)),
            Reading::Keys(sample, rivals) => Self::of_keys(sample, rivals, options),
        }
    }

    fn of_blocks(sample: Sample, options: &Options) -> Self {
        // A row with one bad figure is a fault to report, not a title to skip.
        let is_title = |row: &&Row| {
            let figures = row.filled().filter(|cell| is_figure(cell)).count();
            row.text.starts_with('#') || figures < 3 && figures < row.cells.len()
        };
        let found = || sample.top_rows().take_while(is_title).count();
        let leading = rows_to_skip(&sample, options).unwrap_or_else(found);
        Self::new(sample, leading, options, Content::Blocks)
    }

    fn of_keys(sample: Sample, rivals: Vec<Rival>, options: &Options) -> Result<Self, ReadError> {
        let table = Table::of(&sample, options);
        let leading = sample.rows.len() - table.body.len();
        // With no rows to go by, the real pass has the better message.
        let index = match table.key_column(options.column.as_ref()) {
            Err(_) if sample.rows.is_empty() => 0,
            found => found?,
        };
        let is_request =
            |row: &&Row| !row.text.starts_with('#') && Some(&row.cells) != table.header.as_ref();
        let requests = table.without_footer().iter().filter(is_request);
        let mut keys = requests.map(|row| row.cell(index)).peekable();
        let column = KeyColumn {
            index,
            width: table.width,
            figures: keys.peek().is_some() && keys.all(is_figure),
            name: table.name(index).cloned(),
            header: table.header.clone(),
            rivals,
        };
        Ok(Self::new(sample, leading, options, Content::Keys(column)))
    }

    fn new(mut sample: Sample, leading: usize, options: &Options, content: Content) -> Self {
        let first_request = sample.rows.get(leading).map(|row| row.line - 1);
        let is_wordy = |row: &Row| !has_digit(&row.text) && row.text.chars().count() > 1;
        let unheaded = leading == 0 && options.skip_lines.is_none();
        let doubtful =
            (sample.rows.drain(leading..).next()).filter(|row| unheaded && is_wordy(row));
        let last_of_heading = sample.rows.last().map_or(0, |row| row.line);
        let skipped = options.skip_lines.or(first_request);
        Self {
            separator: sample.separator,
            skipped_lines: skipped.unwrap_or(last_of_heading),
            heading: sample.rows,
            doubtful,
            content,
        }
    }
}
