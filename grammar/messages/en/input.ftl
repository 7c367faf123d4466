line_number = line { $number }
row_number = row { $number }
record_number = record { $number }
mebibytes = { $count } MiB
column_is_field = { $column } is field { $field }
sheet_is_read = the sheet `{ $sheet }` is read
columns_used = column { $list }
columns_left_out = columns left out: { $list }
a_pdf = a PDF
an_archive = a { $format } archive
an_empty_zip = an empty zip archive
a_picture = a picture
a_document = a word-processor document
a_database = a database, perhaps a register
utf_32_text = UTF-32 text
binary_data = binary data
workbook_damaged = the workbook is damaged or cut off ({ $cause })
in_sheet = sheet { $sheet }: { $cause }
other_sheet_not_read = the { $is_hidden ->
        [yes] hidden sheet
       *[no] sheet
    } { $sheet } may hold ships too, and is not read
    .command = the { $is_hidden ->
        [yes] hidden sheet
       *[no] sheet
    } { $sheet } may hold ships too, and is not read; to read it as well, add { $options }
code_page_guessed = the text is not UTF-8 and is read as { $encoding }; if that is wrong, choose another encoding
    .command = the text is not UTF-8 and is read as { $encoding }; if that is wrong, add --encoding NAME
columns_for_tables_only = this is a notification file, and choices of columns apply to tables only
json_syntax = this is not listv's JSON of records: { $detail }; if the text is not UTF-8, choose its encoding
    .command = this is not listv's JSON of records: { $detail }; if the text is not UTF-8, add --encoding NAME
json_shape = this is not listv's JSON of records: { $detail }
flag_codes_read = the codes in { $column } are read as { $is_iso ->
        [yes] ISO codes
       *[no] ITU symbols
    }
flag_codes_unclear = the flag column does not show whether it holds ITU symbols or ISO codes, and { $ambiguity }
    .command = the flag column does not show whether it holds ITU symbols or ISO codes, and { $ambiguity }; add --flag-codes itu or --flag-codes iso
no_such_column = there is no column { $name }; the headings are { $headings }
    .command = an option names the column { $name }, but the headings are { $headings }
heading_repeated = several columns are headed { $name }; give the letter of one: { $letters }
columns_tied = the columns { $columns } could each be { $field }
    .command = the columns { $columns } could each be { $field }; choose with { $options }
may_be_next_field = it may be { $field }
    .command = if it is { $field }, add { $option }
use_it_instead = it can be chosen instead
    .command = to use it instead, add { $option }
no_name_column = no column holds the ships' names
    .command = no column is field 1 (ship name): add --map 1=COLUMN
no_identity_column = no column holds call signs or MMSIs
    .command = no column is field 2 (call sign) or 4 (MMSI): add --map 2=COLUMN or --map 4=COLUMN
no_administration_column = no column says which administration the ships belong to
    .command = no column is field 7 (administration): add --map 7=COLUMN or --set 7=SYMBOL
columns_needed = { $needs }. The columns are { $headings }
line_longer_than_limit = line { $number } is longer than the limit of { $limit }
record_longer_than_limit = a record is longer than the limit of { $limit }
list_records = a list of records
key_place_records = it has the key { $key } in place of `records`
record_object_keyed_field = a record: an object keyed by field number
value_not_text = the value of { $key } is not text
record_twice = a record has { $field } twice
larger_than_limit = it is larger than the limit of { $limit }
not_known_encoding_try = { $label } is not a known encoding; try utf-8, utf-16, windows-1252 or windows-1251
flag_codes_itu_iso = flag codes are `itu` or `iso`, not { $scheme }
web_page_xml = a web page or XML
left_out_since = { $loser } is left out, since { $winner } is { $field }; { $advice }
value_in_every_row = { $field } is { $value } in every row
no_heading_row_columns = there is no heading row, so the columns are read in the order of a notification
itu_and_iso_differ = { $value } is { $itu } to the ITU and { $iso } to ISO
row_longer_than_limit = a row is longer than the limit of { $limit }
line_no_end_within = a line has no end within { $length }, and the limit is { $limit }
sheet_holds_no_table = the sheet { $sheet } holds no table
structure_makes_no_sense = its structure makes no sense
damaged_workbook_another_kind = this is a damaged workbook, or another kind of office document ({ $error })
no_sheet_only = there is no sheet { $wanted }, only { $names }
no_sheet_holds_table = no sheet holds a table
cell_out_place = a cell is out of place
numbered_row_too_long = row { $row } is longer than the limit of { $limit }
expands_past_limit = it expands past the limit of { $limit }
workbook_locked_password_save = the workbook is locked with a password; save a copy without one
workbook_expands_past_limit_save = the workbook expands past the limit of { $limit }; save it as CSV
workbook_too_many_cells = the workbook expands past the limit of { $cells_in_memory } cells; save it as xlsx or CSV
sheet_too_wide = its rows reach past the limit of { $most } cells, empty ones included; delete what stands to the right of the table
xlsb_workbook_save_xlsx = this is an xlsb workbook; save it as xlsx
an_xz_archive = an xz archive
row_of_sheet = row { $number } of the sheet { $sheet }
rows_of_headings = { $count ->
        [one] { $count } heading row
       *[other] { $count } heading rows
    }
rows_of_titles = { $count ->
        [one] { $count } title
       *[other] { $count } titles
    }
rows_passed_over_count = { $count } passed over
rows_of_records = { $count ->
        [one] { $count } record
       *[other] { $count } records
    }
row_account = { $total ->
        [one] { $total } row has
       *[other] { $total } rows have
    } content: { $parts }
no_heading_for_name = there is no column { $name }: the table has no heading row, so name its columns by letter
    .command = there is no column { $name }: the table has no heading row, so name its columns by letter, or give the row with --heading-row
profile_column_gone = the profile uses the column { $name }, which this table does not have; the headings are { $headings }
values_of_other_field = the column { $column } is read as { $field }, but its values look like { $other }
    .command = the column { $column } is read as { $field }, but its values look like { $other }; if they are, add { $option }
column_guessed = the column { $column } is read as { $field }, though its heading may mean something else
    .command = the column { $column } is read as { $field }, though its heading may mean something else; confirm with { $option }, or leave it out with --map { $number }=
column_proposed = the column { $column } is left out, but its values look like { $field }
    .command = the column { $column } is left out, but its values look like { $field }; if they are, add { $option }
empty_in_rows = nothing in { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    }
value_in_rows = { $value } in { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    }
status_column = the column { $column } may tell current ships from withdrawn ones: it holds { $counts }
    .command = the column { $column } may tell current ships from withdrawn ones: it holds { $counts }. To read only the current ones, add { $options }; if all are current, add --keep-all
last_columns_dropped = rows have as few as { $cells } cells, not { $usual }: a spreadsheet drops the empty last columns, so these are read as empty
rows_wider_than_heading = the rows have { $usual } cells and the heading only { $headed }: a heading is missing, or a separator stands inside a value of every row
columns_needed_without_heading = { $needs }. The table has no heading row, so its columns go by their letters
fallback_unsound = { $field } stays empty in { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    } where the value in { $column } does not fit it
    .command = { $field } stays empty in { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    } where the value in { $column } does not fit it; to take those values all the same, add { $option }
class_words_coded = classes in words are read as the codes of { $field }
kept_value_absent = no row has { $value } in the column { $column }, which holds { $counts }
status_unknown_to_profile = the column { $column } holds { $value }, which the profile neither keeps nor leaves out
    .command = the column { $column } holds { $value }, which the profile neither keeps nor leaves out; add it to one of the two lists there, or give --keep for each value to keep
first_to_last = { $first } to { $last }
rows_numbered = { $count ->
        [one] row
       *[other] rows
    } { $list }
at_row = row { $number }: { $cause }
heading_row_empty = row { $number } is empty or past the end, so it cannot be the heading
no_table = it holds no table
heading_guessed = row { $number } is taken for the heading, though it names no field
    .command = row { $number } is taken for the heading, though it names no field; confirm with --heading-row { $number }, or add --heading-row 0 if it is a ship
too_many_headings = the table has more than the limit of { $most } different headings
hidden_column_used = the column { $column } is hidden, and is read as { $field }
codes_of_both_kinds = it has codes of both kinds
rows_passed_over = { $rows } { $count ->
        [one] is
       *[other] are
    } taken for a title or a total, and not read
rows_hidden = { $rows } { $count ->
        [one] is
       *[other] are
    } hidden, filtered out or struck through
    .command = { $rows } { $count ->
        [one] is
       *[other] are
    } hidden, filtered out or struck through; delete what is withdrawn, or add --keep-all if all are current
rows_of_other_width = { $rows } { $count ->
        [one] has
       *[other] have
    } more or fewer cells than the others, so values may stand in the wrong columns
lines_resaved = a spreadsheet has saved this file, with quotes around its lines or `,` after them; they are read without these
only_hidden_sheet = only the hidden sheet { $sheet } holds ships
    .command = only the hidden sheet { $sheet } holds ships; to read it, add --sheet { $name }
sheets_not_read = { $count ->
        [one] the sheet
       *[other] the sheets
    } { $names } { $count ->
        [one] is
       *[other] are
    } not read
lines_split_at_commas = a spreadsheet has split the lines at their commas; they are joined again
left_out_values = the rows that are left out have, in the column { $column }, { $counts }
past_quota = without an account this server takes at most { $limit }; sign in, or use listv on your own computer
count_of_remarks = { $count ->
        [one] { $count } finding or repair
       *[other] { $count } findings or repairs
    }
listing_is_for_reading = this workbook is a list for reading, whose names may lack a `$` or end in a call sign
    .command = this workbook is a list for reading, whose names may lack a `$` or end in a call sign; export records with --to xlsx
date_order_dmy_mdy = the order of a date is `dmy` or `mdy`, not { $order }
no_such_country_code = no country has the telephone code { $code }
archive_expands_past = the archive expands past the limit of { $limit }; unpack it and give the files inside
archive_damaged = the archive is damaged or cut off: { $cause }
archive_has_too_many = the archive has more than { $most } files
archive_locked = the archive is locked with a password; unpack it and give the files inside
archive_holds_no_table = no file in it is a table of ships whose columns are known
zip_archive_but_no = this is a document or a packed file, but no workbook
reads_notifications_csv_xlsx = this is { $what }, which listv does not read. Export the data as CSV or xlsx; notifications, xls, ods and JSON are read too, also zipped or gzipped
table_not_in_profile = the profile does not know this table, so its columns are guessed
profile_table_gone = the profile's table { $name } is missing: there is only { $tables }
no_table_has_column = no table has the column { $name }; the tables are { $tables }
tables_not_read = { $names } { $count ->
        [one] is not read: it is no table, or gives
       *[other] are not read: they are no tables, or give
    } no field, status or date
in_table = table { $name }: { $cause }
row_of_table = row { $number } of { $name }
row_is_an_object = a row: an object keyed by heading
json_has_several_tables = it has a table under each of the keys { $keys }; save each as a file of its own
json_key_twice = it has the key { $key } twice
json_has_too_many_keys = its objects have more than { $most } different keys
nested_values_left_out = these hold nested values, and are left out: { $keys }
dates_need_a_day = columns of dates need the day on which rows must be valid
date_order_unclear = no date shows whether the day or the month comes first, and that matters for { $dates }
    .command = no date shows whether the day or the month comes first, and that matters for { $dates }; add --date-order dmy or --date-order mdy
may_start_validity = the column { $column } may say from when a row is valid
    .command = the column { $column } may say from when a row is valid: --valid-from { $name }
may_end_validity = the column { $column } may say until when a row is valid, and its day has passed in { $rows } of the rows that count as current
    .command = the column { $column } may say until when a row is valid, and its day has passed in { $rows } of the rows that count as current. To withdraw those, add --valid-until { $name }; if all are current, add --keep-all
condition_meets_no_row = no row gives { $field }, since the column { $column } holds only { $counts }
columns_may_be_anothers = these columns may be about someone else than the ship, and are left out: { $columns }
    .command = these columns may be about someone else than the ship, and are left out: { $columns }. To use one, add --map FIELD=TABLE:COLUMN
rows_left_out_count = { $count } left out as not current
    .command = { $count } left out by --keep or by date
tables_need_key = if the tables describe the same ships, say which column is the ship's key
    .command = if the tables describe the same ships, name the column that joins them with --key
two_possible_keys = the columns { $columns } may each be the ship's key
    .command = the columns { $columns } may each be the ship's key; say which with { $options }
sheet_lacks_key = the sheet { $sheet } seems to tell more of the ships, and is not read. Choose it, and say which of its columns is the ship's key
    .command = the sheet { $sheet } seems to tell more of the ships, and is not read. To read it, name its key with --key; to leave it out, name the others with --sheet
two_files_fit_one_table = { $files } both fit one table of the profile. Give only this month's, or make a new profile if both are current
table_has_no_rows = it has no rows
dates_in_other_order = dates that have the day and the month the other way round: { $count }. The others may be misread too
    .command = dates that have the day and the month the other way round: { $count }. The others may be misread too; if the export has changed, say so with --date-order
workbook_too_many_styles = the workbook is past the limit of { $most } styles; save it as CSV
sql_statements = a file of SQL statements
text_laid_out_with_spaces = a printed report or a text with fixed widths
table_in_one_column = a table with each row in one cell, as a spreadsheet saves it after opening it with the wrong separator
no_row_is_kept = no row has the values to keep in { $columns }
mark_read_as_thousands = the column { $column } has `{ $mark }` before thousands; values that are read so: { $count }
title_says_withdrawn = row { $number } says { $title }, so the ships under it may not be current. Delete those that are not, or give the table a status column
    .command = row { $number } says { $title }, so the ships under it may not be current. If they are, add --keep-all; if not, delete them, or add a status column and use --keep
flags_unknown = flags that name no known country: { $counts }
    .command = flags that name no known country: { $counts }. Give each its ITU symbol, as with { $option }
no_column_of_mmsis = no column holds MMSIs; give a table with such a column, a notification file, or one number to a line
no_mmsi_readable = no MMSI can be read in { $doubt }
holds_no_mmsi = it holds no MMSI
tables_without_mmsis = no column of MMSIs was found in { $names }
ranges_too_large = its ranges hold more than { $most } numbers
value_in_row = { $value } in row { $number }
mmsis_padded = { $count ->
        [one] { $count } value has
       *[other] { $count } values have
    } fewer than nine digits, and zeros were put in front: { $examples }
values_are_no_mmsis = { $count ->
        [one] { $count } value is no MMSI with an allocated MID, and was left out:
       *[other] { $count } values are no MMSIs with an allocated MID, and were left out, such as
    } { $examples }
mmsis_in_other_cells = { $count ->
        [one] { $count } cell outside the column of MMSIs holds one
       *[other] { $count } cells outside the column of MMSIs hold some
    }, which count too: { $examples }
member_not_read = { $name } in the archive may hold ships too, and is not read: { $cause }
mmsis_may_go_on = { $count ->
        [one] { $count } value may mean
       *[other] { $count } values may mean
    } more numbers than were taken: { $examples }. Write each number whole, and a range as `244100000-244100999`
mmsis_may_be_ranges = { $count ->
        [one] { $count } row has
       *[other] { $count } rows have
    } two MMSIs, and only those two are taken: { $examples }. If they are the ends of a range, head the columns `From` and `To`
