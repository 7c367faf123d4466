//! Takes what the Form has sent, and shows it again or gives a file.

use maud::{Html, html};

use super::editor::Editor;
use super::overview;
use super::work::{Change, Work};
use crate::pages::failure::{Answer, Failure};
use crate::pages::parts::{alert, finish_button, further_file, outcome, said};
use crate::pages::visit::{Page, Reply, Visit};
use crate::report::document::Tone;
use crate::text::printable;
use crate::{Action, Edition, Field, Message, ReadOptions, RecordForm, ShipLabel, say};

/// The page, between a request and its answer.
struct Form<'a> {
    visit: &'a Visit<'a>,
    work: Work<'a>,
    editor: Option<Editor>,
    /// The changes that the open list has already. They come back with another list, until a file is downloaded.
    done: Vec<Change>,
    /// The editor was just opened.
    is_opened: bool,
    news: Html,
    removed: Option<(usize, Change)>,
    /// The download that starts once the page shows the ship that was saved for it.
    download: Option<&'a str>,
}

pub(crate) fn answer(visit: &Visit) -> Answer<Reply> {
    let sent = visit.form;
    let settings = &visit.settings.clone().with_restricted(true);
    let list = sent
        .file_in("list")
        .map(|file| Edition::read(file.input(ReadOptions::default()), settings))
        .transpose();
    let changes = serde_json::from_str(sent.get("changes")).unwrap_or_default();
    let mut form = Form {
        visit,
        work: Work {
            settings,
            list: list.as_ref().ok().and_then(Option::as_ref),
            changes,
        },
        editor: Editor::sent(sent, settings),
        done: serde_json::from_str(sent.get("done")).unwrap_or_default(),
        is_opened: false,
        news: html! {},
        removed: None,
        download: None,
    };
    match &list {
        Err(error) => {
            form.news = alert(&Failure::bad_request(say!(
                file_is_no_list,
                cause = error.message()
            )))
        }
        Ok(_) if visit.is_sent => {
            if let Some(file) = form.act()? {
                return Ok(file);
            }
        }
        Ok(_) => {}
    }
    if form.editor.is_none() && form.work.list.is_none() {
        form.editor = Some(form.blank());
    }
    form.page()?.into()
}

impl Form<'_> {
    fn blank(&self) -> Editor {
        let typed = self
            .editor
            .as_ref()
            .map(|editor| editor.administration().to_owned())
            .filter(|symbol| !symbol.is_empty());
        let records = self
            .work
            .changes
            .iter()
            .rev()
            .map(Change::record)
            .chain(self.work.listed());
        let known = records
            .map(|record| record.get(Field::ADMINISTRATION).to_owned())
            .next();
        Editor::blank(
            &typed
                .or(known)
                .or(self.visit.administration().map(Into::into))
                .unwrap_or_default(),
        )
    }

    fn tell(&mut self, message: Message) {
        self.news = outcome(Tone::Good, said(&message));
    }

    /// Names the list that is open, so that another is noticed.
    fn list_handle(&self) -> String {
        let file = self
            .visit
            .form
            .file_in("list")
            .filter(|_| self.work.list.is_some());
        file.map(|file| xxhash_rust::xxh3::xxh3_64(&file.bytes).to_string())
            .unwrap_or_default()
    }

    /// Does what the pressed button says. Returns the file, if it asks for one.
    fn act(&mut self) -> Answer<Option<Reply>> {
        let sent = self.visit.form;
        if let Some(list) = self
            .work
            .list
            .filter(|_| sent.get("list_shown") != self.list_handle())
        {
            self.work.changes.append(&mut self.done);
            self.done = self.work.take_done();
            let done = self.done.len();
            self.tell(say!(
                list_opened,
                file = list.source.file,
                count = list.len(),
                has_done = done > 0,
                done
            ));
            self.editor = self.editor.take().filter(Editor::is_changed);
        }
        if sent.is_on("cancel")? {
            self.editor = None;
            self.tell(say!(typing_discarded));
        }
        if let Ok(change) = serde_json::from_str::<Change>(sent.get("restore")) {
            self.work.remove(&change.handle());
            self.tell(say!(added_file, ship = ShipLabel::of(&change.record())));
            self.work.changes.push(change);
        }
        self.removed = self.work.remove(sent.get("remove"));
        let saves = sent.is_on("add")? || sent.filled("confirmed").is_some();
        let leaves = ["download", "edit", "new", "suppress"]
            .iter()
            .any(|name| sent.filled(name).is_some());
        let mut has_saved = false;
        match &mut self.editor {
            Some(editor) if saves || (leaves && editor.is_changed()) => {
                let Some(ship) = editor.save(&mut self.work, sent.get("confirmed"))? else {
                    return Ok(None);
                };
                self.is_opened = saves && self.work.list.is_none();
                self.editor = None;
                self.tell(say!(added_file, ship));
                has_saved = true;
            }
            Some(editor) if editor.is_changed() => _ = editor.judge(&self.work)?,
            _ => {}
        }
        if let Some(ship) = sent
            .filled("suppress")
            .and_then(|handle| self.work.ship(handle))
        {
            self.suppress(ship);
        }
        let opened = sent
            .filled("edit")
            .and_then(|handle| self.work.ship(handle))
            .map(Editor::of);
        if let Some(editor) = opened.or_else(|| sent.filled("new").map(|_| self.blank())) {
            self.editor = Some(editor);
            self.is_opened = true;
        }
        match sent.filled("download") {
            // The page that is kept must first have what has just changed.
            Some(what) if has_saved || !self.done.is_empty() => {
                self.done.clear();
                self.download = Some(what);
            }
            Some(what) => return self.file(what),
            None => {}
        }
        Ok(None)
    }

    fn suppress(&mut self, ship: Change) {
        let Some(listed) = ship.listed() else { return };
        let line = listed
            .with(Field::ACTION, Action::Suppress.name())
            .to_line()
            .into();
        self.tell(say!(
            will_be_suppressed,
            ship = printable(&ShipLabel::of(&listed).to_string())
        ));
        self.editor.take_if(|editor| {
            editor
                .opened
                .as_ref()
                .is_some_and(|opened| opened.listed == ship.listed)
        });
        self.work.remove(&ship.handle());
        self.work.changes.push(Change { line, ..ship });
    }

    fn file(&mut self, what: &str) -> Answer<Option<Reply>> {
        let verdict = self.work.judge()?;
        let refusal = match verdict.new_list {
            _ if self.work.changes.is_empty() => say!(nothing_to_download),
            _ if verdict.has_errors()
                || self
                    .work
                    .changes
                    .iter()
                    .any(|change| self.work.is_stale(change)) =>
            {
                say!(mend_changes_first)
            }
            Some(list) if what == "new-list" => {
                return self
                    .visit
                    .download("list.txt", |out| list.write(RecordForm::Notifications, out))
                    .map(Some);
            }
            None if what == "new-list" => say!(new_list_needs_list),
            _ => {
                return self
                    .visit
                    .download("submission.txt", |out| {
                        self.work.write_submission(RecordForm::Notifications, out)
                    })
                    .map(Some);
            }
        };
        self.news = alert(&Failure::bad_request(refusal));
        Ok(None)
    }

    fn offer(&self, what: &str, label: Message, purpose: Message) -> Html {
        html! { li { button name="download" value=(what) data-saves data-at-once[self.download == Some(what)] { (label) } span { (purpose) } } }
    }

    fn page(&self) -> Answer<Page> {
        let work = &self.work;
        let editor = self
            .editor
            .as_ref()
            .map(|editor| editor.show(work, self.is_opened))
            .unwrap_or_default();
        if self.visit.form.is_on("typing")? {
            return Ok(Page::new(
                say!(form_title),
                "/form",
                html! { form { (editor) } },
            ));
        }
        let verdict = work.judge()?;
        let content = html! {
            p { (say!(form_intro)) }
            noscript { p.verdict.doubtful { (say!(needs_script)) } }
            form #notification method="post" action="/form" enctype="multipart/form-data" data-as-you-type data-kept data-lasts {
                input type="hidden" name="changes" value=(serde_json::json!(work.changes));
                input type="hidden" name="done" value=(serde_json::json!(self.done));
                input type="hidden" name="list_shown" value=(self.list_handle());
                (further_file("list", say!(form_list_label), say!(form_list_hint), true))
                @if let Some(list) = work.list {
                    @if work.lacks_contacts() && list.len() > 0 { p.finding.doubtful { (say!(list_lacks_contacts)) } }
                    @if let Some(first) = list.unreadable.first() {
                        p.finding.doubtful { (said(&say!(list_has_unreadable, file = list.source.file, count = list.unreadable.len(), line = first.line))) }
                    }
                }
                (self.news)
                (editor)
                @if self.editor.is_none() { p { button.primary #new name="new" value="true" { (say!(new_ship_heading)) } } }
                h2.part { (say!(changes_so_far, count = work.changes.len())) }
                (overview::changes(work, &verdict, self.removed.as_ref()))
                ul.offers hidden[work.changes.is_empty() && self.editor.is_none()] {
                    (self.offer("file", say!(download_submission), say!(submission_purpose)))
                    @if work.has_new_list() { (self.offer("new-list", say!(download_new_list), say!(form_list_purpose))) }
                }
                (overview::ships(work))
                (finish_button(Some(say!(discard_unsaved))))
            }
        };
        Ok(Page::new(say!(form_title), "/form", content))
    }
}
