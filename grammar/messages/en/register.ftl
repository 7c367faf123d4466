already_applied = This file was already applied on { $date }, as entry { $entry }. Nothing is changed.
would_discard_submissions = the edition would discard what submissions have changed since { $date } in { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }
    .command = the edition would discard what submissions have changed since { $date } in { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }; to load it all the same, add --force
would_empty_contacts = the edition would empty restricted fields of { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }, such as { $ship }; is it a public copy?
    .command = the edition would empty restricted fields of { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }, such as { $ship }; is it a public copy? To load it all the same, add --force
register_busy = another writer has held the register for too long; nothing was changed, so try again
disk_full = the disk is full; the register is unchanged
register_read_only = the register, or its folder, is read-only
register_damaged = the register is damaged; restore a backup ({ $detail })
register_io_failed = the register cannot be read or written, perhaps because the disk is full ({ $detail })
register_unusable = the register cannot be used: { $detail }
password_length = a password has 8 to 1,024 characters
password_cannot_hashed = the password cannot be hashed: { $error }
no_account = there is no account { $name }
user_name_form = a user name is 1 to 64 letters, digits and `._-@`, not { $name }
already_account = there is already an account { $name }
register_present_state = the register's present state
edition_of_date = the edition of { $date }
register_no_edition_yet = the register has no edition yet
register_no_edition_only = the register has no edition of { $date }, only of { $list }
access_cannot_limited_owner = its access cannot be limited to its owner
exists_already_never_overwritten = it exists already, and is never overwritten
cannot_created = it cannot be created: { $kind }
cannot_opened = it cannot be opened
no_such_register_creates = there is no such register
    .command = there is no such register; `listv register init` creates one
newer_register_format = it has format { $newer }, and this listv reads format { $format_version }; use a newer listv
not_register = it is not a listv register
unreadable_line = an unreadable line
edition_holds_no_record_suppress = the edition holds no record that fits the register's layout, and loading it would suppress every station
line_kept_no_station = { $name }: line { $line } is kept as it is, and is no station: { $cause }
entry_holds_no_submission = entry { $entry } holds no submission
    .command = entry { $entry } holds no submission; `listv register log` lists those that do
before_register_latest_entry = { $date } is before the register's latest entry, of { $other_date }
    .command = { $date } is before the register's latest entry, of { $other_date }; if that date is a slip, take entry { $entry } back with `listv register undo`, with `--edition` if it is one
register_already_edition = the register already has an edition of { $date }
no_query_give_identity = { $query } is no query: give an identity or a name, of up to 200 characters
no_ingest_undo_since = there is no ingest to undo
    .command = there is no ingest to undo; to take back a load or a publication, add --edition
entry_cannot_undone_because = entry { $id } cannot be undone, because the edition of { $date } was published since
    .command = entry { $id } cannot be undone, because the edition of { $date } was published since; take that back first, with --edition
register_locked_no_backup = the register is locked, so no backup was made; try again
version_cannot_found_own = version { $id } cannot be found by its own values
submission_entry_does_not = the submission of entry { $id } does not have its hash
register_has_other_layout = the register has another layout than the one given
    .command = the register has another layout than the one given; to read a file of that layout, use --from-layout
version_damaged = version { $id } of a record does not have its checksum
unreadable_line_damaged = an unreadable line does not have its checksum
entry_damaged = entry { $id } of the log is missing, or does not have its checksum
stations_miscounted = after entry { $entry } there are { $found } stations, and the log says { $logged }
ingest_rests_on_load = the load of entry { $id } cannot be undone while the ingest of entry { $ingest } rests on it; undo that first
not_copied_since_damaged = { $name } is damaged, so nothing is copied: { $fault }
restore_onto_itself = name the register first, and then the backup to put in its place
register_in_use = { $path } is in use; stop the server and every other user of it first
near_digits_swapped = two digits are swapped
near_digit_missing = a digit is missing
near_digit_wrong = one digit differs
near_digit_extra = there is a digit too many
near_call_sign_part = part of the call sign
near_name = the name differs in { $slips ->
        [one] { $slips } letter
       *[other] { $slips } letters
    }
entries_not_restored = The copy ends at entry { $kept }, and the replaced register at entry { $last }. Ingest the later submissions again: until then their MMSIs count as free.
undo_lost = warning: the undoing of entry { $id } ({ $file }) is lost. Undo it again if the log has it. If not, take its file out of the inbox, or it is applied anew
erasure_lost = warning: the erasure of { $date } (entry { $id }) is lost, so the person's data may be back. Erase it again. The reason was: { $reason }
accounts_as_in_copy = Accounts and passwords are now those of the copy, so remove or reset again any that you have changed since.
backup_is_damaged = this backup is damaged, so nothing is restored; take another one
near_call_sign = one character of the call sign differs, or two are swapped
near_mmsi_start = the start of the MMSI
submission_is_one_file = the register keeps a submission as one file
reservation_needs_purpose = nothing was reserved: say what the numbers are for and who reserves them, each in at most { $most } characters
reserve_count_out_of_range = nothing was reserved: the count must be from 1 to { $most }
nothing_reserved = nothing was reserved: { $cause }
not_reserved = { $mmsi } is not reserved, so nothing was given back
reservation_damaged = reservation { $id } is damaged
numbers_reserved = { $count ->
        [one] { $count } number is
       *[other] { $count } numbers are
    } reserved, until notified or given back.
count_of_reservations = { $count ->
        [one] { $count } reservation
       *[other] { $count } reservations
    }
number_released = { $mmsi } is no longer reserved.
reserved_but = these numbers are reserved: { $numbers }; but { $cause }
reservation_lost = warning: the reservation of { $mmsi } is lost, which { $by } made on { $date } for: { $purpose }
reservations_as_in_copy = warning: any reservation made since the backup is lost, and cannot be named
applied_before_later = the same file was applied on { $date } as entry { $entry }, before entry { $later }; applying it again undoes later changes to its ships
send_later_file_again = If this file was sent by mistake, send the present records of its ships.
only_rejected_judged = This file was applied in part on { $date }, as entry { $entry }, so only the records that were rejected then are judged.
advice_nothing = Nothing more is needed.
advice_warnings = Please read the warnings, and send a modification if one shows a mistake.
advice_partly_applied = Please correct the rejected records, and send only those again.
advice_rejected = Please correct the errors, and send all these records again.
advice_unreadable = Please send the records as a notification file, or as a CSV or xlsx table with a heading over each column.
advice_undone = Please ask the Bureau before you send it again.
file_not_read = Nothing is applied, because the file cannot be read ({ $cause }).
receipt_undone_since = The Bureau has since undone this entry.
receipt_not_kept = entry { $entry } is from before receipts were kept, so its findings are not known
file_not_kept = the file of entry { $entry } { $is_unreadable ->
        [yes] could not be read, and was not kept
       *[no] was dropped when a person was erased
    }
register_has_own_tables = it keeps its own reference tables; have it adopt the settings first
register_basis_changed = the register's layout or tables have just been changed; try again
register_has_that_layout = the register already has that layout
register_has_those_tables = the register already uses those tables
migration_lifts_restriction = nothing is changed: the new layout would make { $fields } public
migration_drops_field = nothing is changed: the new layout has no place for { $field }, which a record of { $ship } fills
migration_renames_field = the values of { $field } now stand under the name { $name }
migration_leaves_faults = in { $stations ->
        [one] { $stations } listed station
       *[other] { $stations } listed stations
    }, { $field } is now too long or lacking; the values stay as they are
tables_lose_mids = the tables no longer have { $count ->
        [one] MID
       *[other] { $count } MIDs, such as
    } { $mids }
basis_changed = The register now has { $is_layout ->
        [yes] the new layout
       *[no] the new tables
    }, as entry { $entry }.
no_such_outcome = an outcome is applied, partly-applied, rejected, unreadable, repeated, undone or published, not { $outcome }
statistics_verdict = On { $as_of }: { $administrations ->
        [one] { $administrations } administration
       *[other] { $administrations } administrations
    }, with { $stations ->
        [one] { $stations } station.
       *[other] { $stations } stations.
    }
near_but_for_type = the same name, but for a word such as YACHT or MV
near_written_otherwise = the same name, with a number, a word or its letters written another way
near_sound = the name sounds alike
near_former_name = { $reason } (its former name)
near_narrowed = the query read as the name { $name }, narrowed to { $by }
near_within = { $reason }, within { $by }
near_outside = it has that name, but does not fit { $by }
near_some_words = its name is { $name }; the other words were passed over
former_suppressed = it left the list on { $date }
former_gave_up = it is still listed, but its { $field } was { $value } only until { $date }
some_are_listed = { $count ->
        [one] { $count } is
       *[other] { $count } are
    } listed here.
