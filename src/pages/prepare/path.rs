//! Takes what a step has sent, and shows the step that was asked for, or the earliest that is not yet settled.

use maud::{Html, html};
use xxhash_rust::xxh3::Xxh3;

use super::choices::Choices;
use super::job::{Job, WrongFile};
use super::step::Step;
use super::{answers, columns, done, doubts, file, mend, review};
use crate::input::observation::DoubtKind;
use crate::pages::failure::{Answer, Failure};
use crate::pages::parts::token;
use crate::pages::visit::{Page, Reply, Visit};
use crate::{Question, Survey, Topic, say};

fn page(visit: &Visit, step: Step, content: Html, choices: &Choices) -> Answer<Reply> {
    let content = html! {
        noscript { p.verdict.doubtful { (say!(needs_script)) } }
        form #prepare method="post" action="/prepare" enctype="multipart/form-data" data-kept {
            (token(visit))
            input type="hidden" name="from" value=(step.name());
            input type="hidden" name="choices" value=(serde_json::to_string(choices).unwrap_or_default());
            (step.trail())
            (content)
        }
    };
    Page::new(say!(prepare_page_title), "/prepare", content).into()
}

fn first_step(visit: &Visit, choices: &Choices, wrong: Option<WrongFile>) -> Answer<Reply> {
    page(
        visit,
        Step::File,
        file::show(visit, choices, wrong.as_ref(), false),
        choices,
    )
}

fn second_step(
    job: &Job,
    survey: &Survey,
    mut choices: Choices,
    refusal: Option<&Failure>,
) -> Answer<Reply> {
    let source = &survey.source;
    let is_beyond_help = |question: &&Question| {
        matches!(question.topic, Topic::Reading)
            && source.tables.iter().all(|table| table.columns.is_empty())
            && source.sheet_names.is_empty()
            && question.message.remedy().is_none()
            && choices.reading.is_none()
    };
    if let Some(question) = survey.questions.iter().find(is_beyond_help) {
        return first_step(
            job.visit,
            &choices,
            Some(Failure::bad_request(question.message.clone()).into()),
        );
    }
    let content = columns::show(job, survey, &mut choices, refusal);
    page(job.visit, Step::Columns, content, &choices)
}

pub(crate) fn answer(visit: &Visit) -> Answer<Reply> {
    let form = visit.form;
    let mut choices: Choices = serde_json::from_str(form.get("choices")).unwrap_or_default();
    let mut from = Step::named(form.get("from")).unwrap_or(Step::File);
    let mut wanted = Step::named(form.get("step")).unwrap_or(from);
    if from == Step::File {
        choices.is_whole_fleet = form.is_on("whole_fleet")?;
    }
    let mut hash = Xxh3::new();
    form.files_in("export")
        .chain(form.files_in("profile"))
        .for_each(|file| hash.update(&file.bytes));
    let export = form.file_in("export").map(|_| hash.digest().to_string());
    if let Some(export) = export.filter(|export| *export != choices.export) {
        choices = Choices {
            export,
            is_whole_fleet: choices.is_whole_fleet,
            ..Choices::default()
        };
        from = Step::File;
        wanted = wanted.min(Step::Columns);
    }
    if form.is_on("trusts_profile")? {
        choices.trusts_profile = true;
        wanted = Step::Columns;
    }
    let mut deed = None;
    let mut may_ask_more = false;
    match from {
        Step::Columns => may_ask_more = answers::take(form, &mut choices)?,
        Step::Mend => deed = mend::take(form, &mut choices),
        Step::Review => choices.confirmed = form.all("confirmed").map(Into::into).collect(),
        Step::File | Step::Done => {}
    }
    if wanted == Step::File {
        return first_step(visit, &choices, None);
    }
    let job = match Job::open(visit, &choices) {
        Ok(job) => job,
        Err(wrong) => return first_step(visit, &choices, Some(wrong)),
    };
    if from == Step::File
        && !choices.trusts_profile
        && let Some(message) = doubts::of_profile(&job)
    {
        let wrong = WrongFile {
            control: Some("profile"),
            message,
        };
        return page(
            visit,
            Step::File,
            file::show(visit, &choices, Some(&wrong), true),
            &choices,
        );
    }
    if wanted == Step::Columns || from == Step::Columns {
        let survey = match job.survey(&choices) {
            Ok(survey) => survey,
            Err(failure) => return first_step(visit, &choices, Some(failure.into())),
        };
        let is_open = |question: &Question| {
            question.is_open
                && (choices.administration.is_none()
                    || !matches!(question.topic, Topic::Administration { .. }))
        };
        let has_open = survey.questions.iter().any(is_open);
        // A profile has answered this step, unless the export has changed.
        let is_answered = from == Step::File
            && job.profile.is_some()
            && !has_open
            && !survey
                .questions
                .iter()
                .any(|question| matches!(question.topic, Topic::Encoding { .. }))
            && job.new_columns(&survey.source, &choices).is_empty()
            && survey
                .source
                .doubts
                .iter()
                .all(|doubt| [DoubtKind::Rows, DoubtKind::Status].contains(&doubt.kind));
        let is_new = |question: &Question| {
            !matches!(
                question.topic,
                Topic::Status { .. } | Topic::ValidFrom { .. } | Topic::ValidUntil { .. }
            )
        };
        let has_news = may_ask_more
            && (survey.questions.iter().any(is_new) || !survey.source.sheet_names.is_empty());
        if !is_answered
            && (wanted == Step::Columns || has_open || has_news || choices.has_half_condition)
        {
            return second_step(&job, &survey, choices, None);
        }
        wanted = Step::Mend;
    }
    let mut prepared = match job.prepare(&choices, true) {
        Ok(prepared) => prepared,
        Err(failure) if failure.status.is_server_error() => return Err(failure),
        Err(failure) => return second_step(&job, &job.survey(&choices)?, choices, Some(&failure)),
    };
    if from == Step::Mend
        && let Some(decided) = mend::settle(form, &prepared, &mut choices)
    {
        deed = Some(decided);
        prepared = match job.prepare(&choices, true) {
            Ok(prepared) => prepared,
            Err(failure) => {
                return second_step(&job, &job.survey(&choices)?, choices, Some(&failure));
            }
        };
    }
    // A wrong answer is named once, and then forgotten.
    choices
        .ships
        .retain(|row, _| !prepared.wrong_answers.contains(row));
    if wanted == Step::Mend {
        return page(
            visit,
            wanted,
            mend::show(&job, &prepared, &choices, deed),
            &choices,
        );
    }
    if wanted == Step::Review || !review::is_confirmed(&job, &prepared, &choices) {
        return page(
            visit,
            Step::Review,
            review::show(&job, &prepared, &choices, wanted == Step::Done),
            &choices,
        );
    }
    if let Some(what) = form.filled("download") {
        return done::download(what, &job, &prepared, &choices);
    }
    let submits = form.get("act").trim() == "submit" && review::has_records(&prepared);
    let receipt = submits
        .then(|| done::submit(&job, &prepared, &mut choices))
        .transpose()?;
    page(
        visit,
        Step::Done,
        done::show(
            &job,
            &prepared,
            &choices,
            receipt.as_ref(),
            from == Step::Review,
        ),
        &choices,
    )
}
