//! In which language, and for whom, messages are worded.

use std::cell::Cell;

use crate::named::named;

named! {
    /// A language of the pages, findings and reports.
    #[derive(Default)]
    pub enum Language {
        /// English.
        #[default]
        English = "en",
        /// French.
        French = "fr",
        /// Spanish.
        Spanish = "es",
    }
}

/// In which language, and for whom, messages are worded.
///
/// Results hold finished sentences, so a job runs in one voice from start to end:
///
/// ```
/// use listv::{Language, Settings, Voice};
///
/// let voice = Voice::COMMAND.in_language(Language::French);
/// let found = voice.speak(|| Settings::default().identify("PD2345"));
/// assert!(found.description.contains("indicatif d'appel"));
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Voice {
    pub(crate) language: Language,
    pub(crate) is_for_page: bool,
}

thread_local! {
    static CURRENT: Cell<Voice> = const { Cell::new(Voice::COMMAND) };
}

impl Voice {
    /// English for someone at the command line, who is told which option to add. It is the default.
    pub const COMMAND: Self = Self {
        language: Language::English,
        is_for_page: false,
    };

    /// English for someone at a page, which has controls in place of options.
    pub const PAGE: Self = Self {
        is_for_page: true,
        ..Self::COMMAND
    };

    /// The same in another language.
    #[must_use]
    pub const fn in_language(self, language: Language) -> Self {
        Self { language, ..self }
    }

    /// Runs `job` in this voice. The library passes it on to the threads that it uses.
    pub fn speak<T>(self, job: impl FnOnce() -> T) -> T {
        struct Restore(Voice);
        impl Drop for Restore {
            fn drop(&mut self) {
                CURRENT.set(self.0);
            }
        }
        let _outer = Restore(CURRENT.replace(self));
        job()
    }

    /// The same language, for readers who may have no command line.
    pub(crate) const fn for_others(self) -> Self {
        Self::PAGE.in_language(self.language)
    }

    pub(crate) fn current() -> Self {
        CURRENT.get()
    }
}
