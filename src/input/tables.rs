//! Reads the tables of an input one after the other, each with its own options.

use std::sync::Arc;

use super::block::RawBlock;
use super::catalogue::{Table, catalogue, find_copy};
use super::charset::Charset;
use super::choice::{ColumnName, as_compared};
use super::container::{Body, File};
use super::observation::DoubtKind;
use super::options::ReadOptions;
use super::question::Topic;
use super::reading::{Context, Purpose, Reading};
use super::resolve::Scope;
use super::sniff::{self, Content};
use super::source::{Form, Source};
use super::text::decode::as_utf8;
use super::text::read::read_text;
use super::unit::Part;
use super::workbook::read::{Sheets, read_workbook};
use super::workbook::zip_guard::is_workbook;
use super::{json, json_table};
use crate::error::{Error, Result};
use crate::message::{Message, Remedy, all_of, joined};
use crate::say;
use crate::text::quoted;

pub(super) type Emit<'e> = &'e mut dyn FnMut(RawBlock) -> Result<()>;
/// Runs a reader, and works through its blocks. Returns how many lines the input has so far, and how the reader ended.
pub(super) type Pump<'p> =
    &'p mut dyn FnMut(&mut dyn FnMut(Emit) -> Result<()>) -> (u32, Result<()>);

struct Tables<'a> {
    options: &'a ReadOptions,
    context: Context<'a>,
    pump: Pump<'a>,
    /// Empty where no table needs to be known before it is read.
    catalogue: Vec<Table>,
    all_names: Vec<String>,
    has_several_files: bool,
    /// Of the whole input.
    source: Source,
    lines: u32,
    /// The members of archives that are not read.
    unread: Vec<String>,
}

pub(super) fn read_tables(
    name: String,
    mut files: Vec<File>,
    options: &ReadOptions,
    context: Context,
    pump: Pump,
) -> Result<Source> {
    let has_several_files = files.len() > 1;
    let catalogue = if has_several_files || options.names_tables() {
        catalogue(&files, options, context)
    } else {
        Vec::new()
    };
    if let Some(twins) = find_copy(&catalogue, options) {
        let files = all_of(twins.map(|table| quoted(&files[table.file].name)));
        return Err(Error::about(&name, say!(two_files_fit_one_table, files)));
    }
    let mut source = Source::new(name);
    source.layout = context.layout.clone();
    let mut tables = Tables {
        all_names: catalogue
            .iter()
            .flat_map(|table| table.names.clone())
            .collect(),
        options,
        context,
        pump: &mut |read| pump(read),
        catalogue,
        has_several_files,
        source,
        lines: 0,
        unread: Vec::new(),
    };
    for (index, file) in files.iter_mut().enumerate() {
        let outcome = match &file.body {
            Body::Workbook(bytes) => {
                let options = tables.options_of(None, has_several_files);
                let sheets = &mut InWorkbook {
                    tables: &mut tables,
                    index,
                    file,
                };
                read_workbook(
                    bytes,
                    &file.name,
                    context.guide(&options),
                    context.quota,
                    sheets,
                )
            }
            _ => tables.read_file(index, file),
        };
        match outcome {
            Err(error)
                if file.is_member
                    && matches!(file.body, Body::Workbook(ref bytes) if !is_workbook(bytes)) =>
            {
                tables.pass_over(file, error.message())
            }
            outcome => tables.survive(outcome)?,
        }
    }
    let outcome = tables
        .require_all_found()
        .map_err(|cause| Error::about(&tables.source.file, cause));
    tables.survive(outcome)?;
    Ok(tables.finish())
}

impl Tables<'_> {
    /// A survey goes on, to find the other questions.
    fn survive(&mut self, outcome: Result<()>) -> Result<()> {
        match outcome {
            Err(error) if self.context.purpose.is_survey() => {
                self.source.ask(Topic::Reading, error.message())
            }
            outcome => outcome?,
        }
        Ok(())
    }

    /// Names a member that cannot be read. Unless it is plainly a letter or a picture, that is a doubt.
    fn pass_over(&mut self, file: &File, cause: Message) {
        const HARMLESS: [&str; 12] = [
            "pdf",
            "doc",
            "docx",
            "odt",
            "rtf",
            "ppt",
            "pptx",
            "png",
            "jpg",
            "jpeg",
            "gif",
            "thumbs.db",
        ];
        let name = file.name.rsplit('/').next().unwrap_or_default();
        let lower = name.to_lowercase();
        if HARMLESS
            .iter()
            .any(|harmless| lower == *harmless || lower.ends_with(&format!(".{harmless}")))
        {
            self.unread.push(file.stem.clone());
        } else {
            self.source.doubt(
                DoubtKind::Sheet,
                say!(member_not_read, name = quoted(name), cause),
            );
        }
    }

    fn find(&self, file: usize, sheet: Option<&str>) -> Option<&Table> {
        self.catalogue
            .iter()
            .find(|table| table.file == file && table.sheet.as_deref() == sheet)
    }

    fn options_of(&self, table: Option<&Table>, is_among_several: bool) -> ReadOptions {
        let options = self.options.for_table(Scope {
            names: table.map_or(&[], |table| &table.names),
            all_names: &self.all_names,
            entry: table.and_then(|table| table.entry.as_deref()),
            is_among_several,
            is_further: !self.source.tables.is_empty(),
        });
        if self.context.purpose == Purpose::Records {
            options.without_key()
        } else {
            options
        }
    }

    fn read_file(&mut self, index: usize, file: &mut File) -> Result<()> {
        let is_unknown = self.options.entries().next().is_some()
            && self
                .find(index, None)
                .is_some_and(|table| table.entry.is_none());
        let options = self.options_of(self.find(index, None), self.has_several_files);
        let given = match options.typed.encoding {
            Some(Charset::Web(encoding)) => Some(encoding),
            _ => None,
        };
        let content = match sniff::content(&file.head, given) {
            Ok(content) => content,
            Err(cause) if file.is_member => {
                self.pass_over(file, cause);
                return Ok(());
            }
            Err(cause) => return Err(Error::about(&file.name, cause)),
        };
        let name = self
            .find(index, None)
            .map_or(&file.stem, |table| &table.names[0])
            .clone();
        let part = Part {
            before: self.lines,
            name: name.into(),
            is_sheet: false,
        };
        let start = Start {
            file: file.name.clone(),
            part,
            may_be_unread: file.is_member,
            is_among_several: self.has_several_files,
            is_unknown,
        };
        let is_own_json = matches!(content, Content::Json(_)) && json::is_own(&file.head);
        self.read_table(start, &options, &mut |reading| {
            file.stream(|bytes| match content {
                Content::Json(encoding) if is_own_json => {
                    json::read(as_utf8(bytes, encoding), reading)
                }
                Content::Json(encoding) => json_table::read(as_utf8(bytes, encoding), reading),
                Content::Text(encoding) => read_text(as_utf8(bytes, encoding), encoding, reading),
            })
        })
    }

    fn read_table(
        &mut self,
        start: Start,
        options: &ReadOptions,
        read: &mut dyn FnMut(&mut Reading) -> Result<()>,
    ) -> Result<()> {
        let mut source = Source::new(start.file.to_string());
        source.layout = self.context.layout.clone();
        source.table.name = start.part.name.to_string();
        source.table.start(options);
        source.sheet = start.part.is_sheet.then(|| start.part.name.to_string());
        let mut parts = self.source.parts.clone();
        parts.push(start.part.clone());
        let lines = self.lines;
        let context = self.context;
        let number = self.source.tables.len();
        let outcome;
        (self.lines, outcome) = (self.pump)(&mut |emit| {
            read(&mut Reading {
                name: start.file.clone(),
                guide: context.guide(options),
                purpose: context.purpose,
                source: &mut source,
                code_page: Arc::default(),
                parts: parts.clone(),
                lines,
                number,
                is_among_several: start.is_among_several,
                may_be_unread: start.may_be_unread,
                emit,
            })
        });
        match outcome {
            Err(error) if context.purpose.is_survey() => {
                source.ask(Topic::Reading, error.message())
            }
            outcome => outcome?,
        }
        self.source.table.found.append(&mut source.table.found);
        if source.table.is_unread {
            self.unread.push(source.table.name);
            return Ok(());
        }
        let has_no_rows = source
            .rows
            .as_ref()
            .is_none_or(|rows| rows.records + rows.left_out == 0)
            && source.form() != Form::Notifications;
        if has_no_rows && start.is_among_several && context.purpose == Purpose::Export {
            // Without its headings, nothing would hold back the ships that it should have a row for.
            if source.columns.is_empty()
                && (options.roles().next().is_some() || !options.filters.is_empty())
            {
                return Err(Error::about(&start.file, say!(table_has_no_rows)));
            }
            source.doubt(DoubtKind::Rows, say!(table_has_no_rows));
        }
        if start.is_unknown && start.is_among_several {
            source.doubt(
                DoubtKind::Column,
                say!(table_not_in_profile).with_remedy(Remedy::ChooseColumns),
            );
        }
        self.source.parts = parts;
        self.source.tables.push(source);
        Ok(())
    }

    /// Refuses a column, sheet or table that the options name and the input lacks.
    fn require_all_found(&self) -> Result<(), Message> {
        let read = &self.source.tables;
        if read.is_empty() {
            return if self.source.questions.is_empty() {
                Err(say!(archive_holds_no_table).with_remedy(Remedy::ChooseColumns))
            } else {
                Ok(())
            };
        }
        let tables = || all_of(read.iter().map(|table| quoted(&table.table.name)));
        // What `listv` wrote from an export needs no profile.
        let is_export = self.context.purpose != Purpose::Records
            && !read.iter().all(|table| table.table.is_ours);
        for entry in self
            .options
            .entries()
            .filter(|_| is_export && self.options.sheets.is_empty())
        {
            if self
                .catalogue
                .iter()
                .all(|table| table.entry.as_ref() != Some(&entry.name))
            {
                return Err(say!(
                    profile_table_gone,
                    name = quoted(&entry.name),
                    tables = tables()
                )
                .with_remedy(Remedy::ChooseSheet));
            }
        }
        for sheet in self
            .options
            .sheets
            .iter()
            .filter(|_| self.has_several_files)
        {
            if !self
                .catalogue
                .iter()
                .filter_map(|table| table.sheet.as_deref())
                .any(|name| as_compared(name) == as_compared(sheet))
            {
                return Err(
                    say!(no_sheet_only, wanted = quoted(sheet), names = tables())
                        .with_remedy(Remedy::ChooseSheet),
                );
            }
        }
        let has_columns = read.iter().any(|table| !table.columns.is_empty());
        let shared = self.options_of(None, true);
        for (_, column) in shared
            .columns()
            .filter(|_| has_columns && (self.has_several_files || read.len() > 1))
        {
            if let ColumnName::Shared(name) = column
                && !self.source.table.found.contains(name)
            {
                return Err(
                    say!(no_table_has_column, name = quoted(name), tables = tables())
                        .with_remedy(Remedy::ChooseColumns),
                );
            }
        }
        let needs = self
            .source
            .lacking_in_joined_tables(self.context.sender.is_some());
        if needs.is_empty() {
            Ok(())
        } else {
            Err(joined(needs, "; ").with_remedy(Remedy::ChooseColumns))
        }
    }

    fn finish(mut self) -> Source {
        if !self.unread.is_empty() {
            let names = all_of(self.unread.iter().take(30).map(|name| quoted(name)));
            self.source
                .notice(say!(tables_not_read, count = self.unread.len(), names));
        }
        self.source.gather();
        self.source
    }
}

/// What is known of a table before it is read.
struct Start {
    file: Arc<str>,
    part: Part,
    may_be_unread: bool,
    is_among_several: bool,
    /// The profile has tables, and none is this.
    is_unknown: bool,
}

struct InWorkbook<'t, 'a> {
    tables: &'t mut Tables<'a>,
    index: usize,
    file: &'t File<'t>,
}

impl Sheets for InWorkbook<'_, '_> {
    fn source(&mut self) -> &mut Source {
        &mut self.tables.source
    }

    fn is_wanted(&self, sheet: &str) -> bool {
        self.tables.context.purpose == Purpose::Glance
            || self
                .tables
                .find(self.index, Some(sheet))
                .is_some_and(|table| table.entry.is_some())
    }

    fn has_other_files(&self) -> bool {
        self.tables.has_several_files
    }

    fn read(
        &mut self,
        sheet: &str,
        is_among_several: bool,
        read: &mut dyn FnMut(&mut Reading) -> Result<()>,
    ) -> Result<u32> {
        let tables = &mut *self.tables;
        let is_among_several = is_among_several || tables.has_several_files;
        let table = tables.find(self.index, Some(sheet));
        let options = tables.options_of(table, is_among_several);
        let name = table.map_or(sheet, |table| &table.names[0]);
        let start = Start {
            file: self.file.name.clone(),
            part: Part {
                before: tables.lines,
                name: name.into(),
                is_sheet: name == sheet,
            },
            may_be_unread: self.file.is_member,
            is_among_several,
            is_unknown: tables.options.entries().next().is_some()
                && table.is_some_and(|table| table.entry.is_none()),
        };
        let before = tables.lines;
        tables.read_table(start, &options, read)?;
        Ok(tables.lines - before)
    }
}
