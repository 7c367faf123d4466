only_first_findings = only the first findings of each rule are shown
    .command = only the first findings of each rule are shown; --all shows the other { $hidden }
notes_not_listed = { $notes ->
        [one] { $notes } note is
       *[other] { $notes } notes are
    } not listed
    .command = --level note also lists the { $notes ->
        [one] { $notes } note
       *[other] { $notes } notes
    }
submission_title = Submission { $files }
check_title = Check of { $files }
check_verdict = { $records ->
        [one] { $records } record
       *[other] { $records } records
    }: { $accepted } accepted, { $rejected } rejected. { $errors ->
        [one] { $errors } error
       *[other] { $errors } errors
    }, { $warnings ->
        [one] { $warnings } warning
       *[other] { $warnings } warnings
    }.
repairs_would_mend = the safe repairs would mend { $fixable } of the { $findings ->
        [one] { $findings } finding
       *[other] { $findings } findings
    }
    .command = `listv fix` would mend { $fixable } of the { $findings ->
        [one] { $findings } finding
       *[other] { $findings } findings
    }
first_are_listed = The first { $count } are listed.
count_of_errors = { $count ->
        [one] { $count } error
       *[other] { $count } errors
    }
count_of_warnings = { $count ->
        [one] { $count } warning
       *[other] { $count } warnings
    }
count_of_notes = { $count ->
        [one] { $count } note
       *[other] { $count } notes
    }
contact_data_withheld = Restricted contact data reads { $mark }. To correct this workbook and send it on, write it with the contact data kept.
    .command = Restricted contact data reads { $mark }. To correct this workbook and send it on, write it with --restricted.
still_rejected = { $records ->
        [one] { $records } record
       *[other] { $records } records
    } still rejected, with { $errors ->
        [one] { $errors } error
       *[other] { $errors } errors
    }.
    .command = { $records ->
        [one] { $records } record
       *[other] { $records } records
    } still rejected, with { $errors ->
        [one] { $errors } error
       *[other] { $errors } errors
    }; `listv check` shows them.
fix_verdict = { $repairs ->
        [one] { $repairs } repair
       *[other] { $repairs } repairs
    } in { $records ->
        [one] { $records } record
       *[other] { $records } records
    }. { $rest }
diff_verdict = { $added } added, { $suppressed } suppressed, { $modified } modified, { $unchanged } unchanged.
listing_verdict = { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }, { $is_public ->
        [yes] without
       *[no] with
    } restricted contact data.
identify_verdict = { $values ->
        [one] { $values } value
       *[other] { $values } values
    }, { $invalid } invalid.
register_holds = The register holds { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }.
stations_found = { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    } found for { $query }{ $has_more ->
        [yes] ; there are more.
       *[no] .
    }
ships_found = { $ships ->
        [one] { $ships } ship
       *[other] { $ships } ships
    } found for { $query }{ $has_more ->
        [yes] ; there are more.
       *[no] .
    }
count_of_accounts = { $count ->
        [one] { $count } account
       *[other] { $count } accounts
    }.
restricted_shown = Restricted fields were shown { $count ->
        [one] once
       *[other] { $count } times
    }.
editions_listed = { $count ->
        [one] { $count } edition
       *[other] { $count } editions
    }: { $dates }
no_edition_yet = no edition is published yet
count_of_mmsis = { $count ->
        [one] { $count } MMSI
       *[other] { $count } MMSIs
    }
mended_safely = The safe repairs mend it where it has one possible meaning.
    .command = `listv fix` mends it where it has one possible meaning.
mended_by_guess = An unsafe repair mends it by a good guess.
    .command = `listv fix --unsafe` mends it by a good guess.
mended_by_hand = By hand.
capacity_verdict = On { $as_of }: { $mids ->
        [one] { $mids } MID
       *[other] { $mids } MIDs
    }, with { $blocks ->
        [one] { $blocks } block
       *[other] { $blocks } blocks
    } over 80 % taken.
logged_entry_sha_256 = logged as entry { $entry }, with SHA-256 { $hash }
diff_title = From { $file } to { $other_file }
and_more = and { $more } more
each_these_passed_another = Each of these passed to another ship.
these_ships_changed_flag = These ships changed flag but kept an identity of the old one. M.585 requires new ones.
one_edition_holds_each = One edition holds each of these more than once.
these_lines_skipped_any = These lines were skipped. Any nine digits on them count as an MMSI in use.
no_error_remains = No error remains.
fix_title = Repairs of { $file }
report_written_text_json = a report is written as text, json, csv, html or xlsx
list_ship_stations = List of ship stations: { $file }
not_listed = not listed: { $lines ->
        [one] { $lines } unreadable line
       *[other] { $lines } unreadable lines
    }
edition_published = The edition of { $date } is published
entry_undone = Entry { $undone } is undone
register_sound = The register is sound.
register_damaged_restore_backup = The register is damaged; restore a backup.
editions_run_from = the { $count } editions run from { $first } to { $last }
ignored_dated_later_list = ignored, as dated later: { $list }
reuse_verdict = On { $as_of }, under { $recommendation }: { $premature } reused prematurely, { $eligible } eligible, { $waiting } waiting.
each_went_another_ship = Each went to another ship before it was eligible. With no date of absence, it passed straight on.
mmsi_all_two_records = The MMSI is all that the two records share. It is probably one ship with a new name.
each_came_back_same = Each came back with the same ship.
column_joined = { $field }, added
column_fallback = { $field }, where still empty
column_filter = chooses the rows
column_left_out = left out
columns_from = Columns of { $file }, from { $place }
columns_of = Columns of { $file }
count_added = { $count } added
count_modified = { $count } modified
count_unchanged = { $count } unchanged
count_withdrawn = { $count } withdrawn
count_repeated = { $count } repeated
count_foreign = { $count } of another administration
count_held_back = { $count } held back
nothing_to_notify = There is nothing to notify, so the submission is empty.
stations_suppressed = { $count ->
        [one] { $count } station is
       *[other] { $count } stations are
    } suppressed.
prepare_verdict = { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    }: { $counts }. { $rest }
has_no_row = the export has no row for it
row_is_withdrawn = { $place } is withdrawn
omission_result = { $keeps_listed ->
        [yes] the listed value stays
       *[no] empty
    }
held_back_intro = These rows are not in the submission, and their stations stay as they are listed.
suppressed_intro = These stations leave the list.
losses_intro = The list has these values, and the submission empties or drops them.
prepare_title = Submission from { $file }
first_of_many = The first { $most } of { $count }.
    .command = The first { $most } of { $count }; --all lists every one.
load_would_make = Nothing is written. The load would give: { $counts }.
load_would_be_refused = it would be refused: { $cause }
ask_administration = Ask the administration { $symbol }.
query_is = { $query }: { $description }.
sought_on_unreadable_line = it stands on { $count ->
        [one] { $count } line
       *[other] { $count } lines
    } of the list that cannot be read, so a ship may be missing from this answer
percentage = { $whole }.{ $tenths } %
dashes_mark_field = - is field { $field }
value_is = { $value } is { $description }
value_is_invalid = { $value } is invalid: { $description }
entry_title = Entry { $number }
report_footer = Written by listv, which is not an ITU product.
filter_label = Filter
filter_hint = A ship or a number
read_the_warnings = { $count ->
        [one] { $count } warning: read it
       *[other] { $count } warnings: read them
    } before you rely on this
rows_shown = { $shown } of { $all } rows are shown.
show_more = Show more
held_back_for = { $count ->
        [one] { $count } row is
       *[other] { $count } rows are
    } held back: { $cause }
first_of_held_back = These are the first { $most }. The file of held-back rows has them all.
    .command = These are the first { $most }. --held-back FILE writes them all.
same_ship_answer = { $new } is { $listed }
    .command = --same-ship { $new }={ $listed }
lookalikes_intro = Each row may be the listed ship beside it. If it is, it keeps that ship's contacts. A new ship inherits nothing.
    .command = Each row may be the listed ship beside it. If it is, run again with the option shown, and it keeps that ship's contacts. If it is a new ship, give its MMSI or call sign to --new-ship.
column_condition = chooses the rows that give a field
column_is_key = the ship's key
column_is_order = orders the contacts or beacons
column_is_valid_from = valid from
column_is_valid_until = valid until
count_merged = { $count } merged
unsent_intro = A record has room for one contact and one beacon, so these are not sent.
filtered_rows = Filtered: only the rows with “{ $text }” are shown ({ $rows }).
filter_matches_nothing = Filtered: no row has “{ $text }”.
