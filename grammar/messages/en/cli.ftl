two_passwords_differ = the two passwords differ
new_password = { $user } has a new password.
register_takes_one_submission = the register takes one submission at a time; give one file with --register
file_holds_no_record = { $file }: the file holds no record
template_workbook_name_ends = the template is a workbook, so its name ends in .xlsx
formats_text_json_csv = the formats are text, json, csv, html, xlsx and notifications
only_one_edition_can = only one edition can come from standard input
line_skipped = { $file }: line { $line } is skipped: { $cause }
no_such_file = there is no such file
you_no_permission_read = you have no permission to read it
directory_not_file = it is a directory, not a file
standard_input_cannot_repaired = standard input cannot be repaired in place
no_notification_file_replacing = it is no notification file, and replacing it would lose the rest of its content; write another with -o
name_gives_no_date = its name gives it no date; write it as YYYY-MM-DD={ $argument }
ignored_dated_later = ignored, as dated later
no_folder_any = it is no folder with any of { $join }
write_field_number_rest = write a field's number, `=` and the rest, as in 7=HOL
not_a_date = `{ $text }` is not a date; write it as 2026-03-31
workbook_cannot_shown_terminal = a workbook cannot be shown in a terminal; add -o FILE.xlsx
records_not_written_name = records are not written as .{ $extension }; name the file .txt, .csv, .json or .xlsx
command_uses_file_something = the command uses this file for something else, so it is not overwritten
folder_does_not_exist = its folder does not exist
copied_to = Copied to { $copy }.
name_gives_no_date_add = its name gives it no date; add --date YYYY-MM-DD
not_an_address = write an address and a port, as in 127.0.0.1:8585
account_added = Added { $user }.
account_removed = Removed { $user }.
register_created = Created { $path }.
settings_too_large = it is larger than 4 MiB, so it is no file of settings
layout_is_csv = a layout is written as CSV; give the file a name that ends in .csv
write_column_and_value = write the column, `=` and the value to keep
write_translation = write the field, `:`, the value, `=` and what to put in its place
output_is_register = it is a register, or belongs to one, and is never overwritten
owner_not_kept = warning: { $path } was another user's, and is now yours
committed_but = entry { $entry } is in the register, but then: { $cause }
date_in_future = warning: { $date } is after today, and no later entry can be dated before it; if it is a slip, `listv register undo` takes it back
restored = { $reg } is restored from { $copy }.
replaced_is_kept = What it replaces is kept as { $kept }.
same_ship_needs_two = give the row's MMSI or call sign, then `=`, then the listed one, such as PD3345=PD2345
only_some_written = { $cause }. Only these were written: { $files }
write_restriction = write the field, `:`, the column, `=` and the value, such as 5:Kind=Inmarsat
links_started = note: { $path } does not exist yet, so the links start with this run
migrate_needs_layout = name the new layout with --layout FILE
tables_written = The reference tables are in { $folder }.
no_such_language = the languages are { $codes }
