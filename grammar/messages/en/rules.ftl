no_administration_symbol = { $symbol } is not the ITU symbol of an administration.
see_symbols = Choose the administration's ITU symbol.
    .command = `listv explain 7` lists the symbols.
see_areas = Choose the area's ITU symbol.
    .command = `listv explain 8` lists the areas.
has_no_mid = { $name } has no MID.
mids_of = { $count ->
        [one] The MID of { $name } is { $mids }.
       *[other] The MIDs of { $name } are { $mids }.
    }
new_flag_new_mmsi = After a change of flag the ship needs a new MMSI.
mid_of_other_area = MID { $mid } is for { $areas }, but the area is { $is_empty ->
        [yes] empty
       *[no] { $area }
    }
see_codes = Choose one of the codes of field { $field }.
    .command = `listv explain { $field }` lists the codes.
epirb_types_example = For example BE1, E1 or EG.
    .command = For example BE1, E1 or EG; `listv explain 10` lists the letters.
aaic_example = For example GB01.
holds_delimiter = the value holds `;`
write_comma = Write `,` instead.
holds_character = the value holds { $character }
not_ascii = { $character } is not ASCII
holds_number_sign = the value holds `#`
write_number_word = Write `NO.` for a number.
a_tab = a tab
a_line_break = a line break
a_no_break_space = a no-break space ({ $code })
character_and_code = `{ $character }` ({ $code })
put_value_back = Put the value back, or write the workbook again with the contact data kept.
    .command = Put the value back, or write the workbook again with --restricted.
too_many_occurrences = there are { $count } occurrences, and at most { $most } are allowed
too_long = { $value } has { $length } characters, and at most { $most ->
        [one] { $most } is
       *[other] { $most } are
    } allowed
give_imo_number = Give the IMO number if the ship has one.
    .command = Give the IMO number if the ship has one. List V does hold longer national numbers: --warn value-too-long:24 lets them pass.
lines_skipped = { $count ->
        [one] line { $lines } is
       *[other] lines { $lines } are
    } skipped as a title or header
line_range_skipped = lines { $first } to { $last } are skipped as a title or header
repeats_identity = { $line } repeats the { $field } { $value } { $has_both ->
        [yes] and the call sign of
       *[no] of
    } { $earlier }
changed_twice = { $earlier } has already changed this station
cannot_be_split = it cannot be split into its fields
no_record = { $fact }: it is not a record
seems_cut_off = { $fact }: it seems cut off after { $field }
delimiter_missing = { $fact }: { $count ->
        [one] a `;` is
       *[other] { $count } `;` are
    } probably missing before { $field }
delimiter_extra = { $fact }: { $count ->
        [one] a `;` is
       *[other] { $count } `;` are
    } probably extra in or after { $field }
records_joined = { $fact }: two or more records seem joined
final_delimiter_differs = { $has_one ->
        [yes] this record has a `;` after its last field, and the others have none
       *[no] this record has no `;` after its last field, and the others have one
    }
not_itu_symbol = { $symbol } is not an ITU symbol
geographical_area_not_administration = { $id } is a geographical area, not an administration
record_but_sender = the record is for { $symbol }, but the sender is { $sender }
belongs_but_administration = { $area } belongs to { $holder }, but the administration is { $own }
none_forms_ship_call = { $call_sign } has none of the forms of a ship's call sign
forms_those_pdab_pdab2 = The forms are those of PDAB, PDAB2, PD2345 and PDA2345, with no 0 or 1 straight after a letter.
former_call_sign_equals = the former call sign equals the call sign
leave_empty_if_call = Leave it empty if the call sign has not changed.
leave_field_empty = Leave the field empty.
write_without_spaces_punctuation = Write it without spaces or punctuation.
holds_more_than_letters = { $call_sign } holds more than letters and digits
national_registration_number_belongs = A national registration number belongs in field 24.
call_sign_in_no_series = { $call_sign } is in no call sign series
international_organisation_series = { $call_sign } is in an international organisation's series
placeholder_call_sign = { $call_sign } is a placeholder, and would be a call sign of { $holder }
if_ship_no_call = If the ship has no call sign, leave the field empty.
after_change_flag_ship = After a change of flag the ship needs a new call sign; the old one goes in field 22.
series_but_administration = { $call_sign } is in a series of { $holder }, but the administration is { $own }
not_action = { $action } is not an action
codes_are = The codes are { $list }.
does_not_start_t = { $number } does not start with S or T
not_letter_five_digits = { $number } is not a letter and five digits
not_groups_letters_count = { $value } is not groups of letters with a count
unknown_code = { $code } is not a known { $field }
unknown_band = { $letter } is not one of the { $field }
stands_twice = `{ $bytes }` stands twice
not_two_letters_two = { $code } is not two letters and two digits
code_repeats_field_18 = the code repeats field 18
leave_empty_unless_differs = Leave it empty unless it differs.
beacon_ais_locator_not = { $digits } is the beacon's AIS locator, not the ship
give_mmsi_15_hex = Give the MMSI or the 15-hex ID.
not_record_mmsi = { $digits } is not the record's MMSI
neither_mmsi_nor_15 = { $value } is neither an MMSI nor a 15-hex beacon ID
beacon_coding_not_ship = the beacon's coding is `{ $protocol }`, not that of a ship's beacon
beacon_coded = the beacon is coded for { $holder }
after_change_flag_must = After a change of flag it must be recoded.
beacon_country_code_no = the beacon's country code, { $country }, is no allocated MID
beacon_encodes_not_record = the beacon encodes the { $field } { $encoded }, which is not the record's
file_starts_byte_order = the file starts with a byte-order mark
save_plain_ascii_text = Save it as plain ASCII text.
file_is_in_encoding = the file is in { $encoding }
notification_file_holds_records = A notification file holds records only.
no_records = the file holds no record
what_a_record_is = A record is a line of { $count } fields with `;` between them.
not_inmarsat_number = { $text } is not an Inmarsat number
range_does_not_rise = the range { $text } does not rise
digits_after_replace_last = The digits after `-` replace the last ones of the first number.
digits_inmarsat_number_nine = { $text } has { $count } digits, and an Inmarsat number has nine
inmarsat_needs_zeros = under M.585-3 an Inmarsat-{ $system } number needs an MMSI that ends in 000, not { $mmsi }
does_not_hold_first = { $text } does not hold the first six digits of the MMSI
holds_mid_but_administration = { $text } holds MID { $mid } of { $holder }, but the administration is { $own }
after_change_flag_terminal = After a change of flag the terminal needs a new number.
inmarsat_needs_mmsi = under M.585-3 an Inmarsat-{ $system } number needs an MMSI
correct_one_two_remove = Correct one of the two, or remove it if they are one ship.
last_six_fields_numeric = the last six fields are in numeric order, 26 to 31
order_of_the_file = The file's order is 29, 30, 31, then 26, 27, 28.
values_stand_wrong_fields = the values stand in the wrong fields
empty_fields_follow_last = { $extra } empty fields follow the last one
make_sure_every_value = Make sure that every value stands in its field.
fields_wrapped_quotes = { $count } fields are wrapped in quotes
value_wrapped_quotes = the value is wrapped in quotes
line_too_long = the line is longer than the limit of { $limit }
line_ends_missing = Are the line ends missing?
row_fewer_cells_than = the row has fewer cells than the others
seems_cut_off_separator = It seems cut off, or a separator is missing. If it is the rest of a value in the row above, join the two: that value is cut.
row_more_cells_than = the row has more cells than there are headings
value_holds_separator_must = A value that holds the separator must be in quotes.
wrong_field_count = the line has { $fields ->
        [one] { $fields } field
       *[other] { $fields } fields
    }, not { $expected }
remove_join_line_belongs = Remove it, or join it to the line that it belongs to.
empty_fields_keep_up = Empty fields keep their `;`, up to field { $field }.
empty_fields_keep = Empty fields keep their `;`.
no_value_can_hold_write = No value can hold `;`. Write `,` instead.
start_new_line_after = Start a new line after field { $field }.
no_value_can_hold = No value can hold `;`.
not_nine_digits = { $value } is not an MMSI: { $cause }
not_mmsi = { $mmsi } is not an MMSI: { $message }
handheld_vhf_transceiver_registered = { $mmsi } is a handheld VHF transceiver's, which is registered nationally
associated_craft_record_no = { $mmsi } is an associated craft's, and the record has no field for its parent ship's MMSI
last_six_digits_look_made = the last six digits of { $mmsi } look made up
identifies_not_ship = { $mmsi } identifies { $kind }, not a ship
ship_mmsi_starts_mid = A ship's MMSI starts with its MID.
mid_belongs_but_administration = MID { $mid } belongs to { $holder }, but the administration is { $own }
give_area_symbol_field = Give the area's symbol in field 8.
former_name_equals_name = the former name equals the name
leave_empty_if_name = Leave it empty if the name has not changed.
name_only_call_sign = the name is only the call sign
name_holds_call_sign = the name holds the call sign { $call_sign }
leave_out_bureau_adds = Leave it out: the Bureau adds it to namesakes itself.
write_numeral_from_i = Write `$`, a numeral from I to MMMCMXCIX and a space, or leave the `$` out.
not_roman_numeral = { $marked } is not a Roman numeral
nothing_follows_numeral = nothing follows the numeral
name_starts_reads_numeral = the name starts with `{ $word }`, which reads as the numeral { $value }
if_one_write_list = If it is one, write `${ $word }`, so that List V sorts it by value.
name_ends_ais_padding = the name ends in AIS padding
not_whole_number = { $count } is not a whole number
no_ship_number = 0000000 is no ship's number
fails_imo_check_digit = { $number } fails the IMO check digit
compare_ship_papers_national = Compare it with the ship's papers. A national number may stay as it is.
comma_read_decimal_mark = the mark in { $value } is read as a decimal mark
if_means_thousands_write = If it means thousands, write { $whole }{ $fraction }.
not_number = { $value } is not a number
write_digits_most_one = Write digits with at most one decimal point or comma, and no unit.
not_telephone_number = this is not a telephone number
give_one_number_digits = Give one number, in digits.
no_country_code = the number has no country code
start_country_code_leave = Start with + and the country code, and leave out the 0.
    .command = Start with + and the country code, and leave out the 0. If a table's numbers are all of one country, add --country-code.
no_rule_nearest = there is no rule { $name }; the nearest is `{ $rule }`
no_rule_lists = there is no rule { $name }
    .command = there is no rule { $name }; `listv explain` lists them
severity_error_warning_note = a severity is error, warning or note
field_is_empty = the { $field } is empty
call_sign_mmsi_both = the call sign and the MMSI are both empty
record_needs_least_one = A record needs at least one of them.
field_holds_only_spaces = the field holds only spaces
spaces_stand_around_value = spaces stand around the value
earlier_conversion_garbled_text = An earlier conversion has garbled this text. Type it again from the source.
use_plain_letters_punctuation = Use plain letters and punctuation.
control_character = the control character { $code }
invisible_character = the invisible character { $code }
report_withheld_restricted_value = a report has withheld this restricted value
lower_case_letters = { $value } has lower-case letters
write_capitals = Write it in capitals.
nothing_before_after = a `,` has nothing before or after it
remove_add_value_missing = Remove it, or add the value that is missing.
put_between_occurrences = Put `,` between occurrences.
is_placeholder = { $value } is a placeholder
give_layout = If it is, that layout must be given.
    .command = If it is, give that layout with --layout FILE; `listv layout` prints the one in use.
other_layout = nearly every line has { $count } fields, not { $expected }, so the file may be in another layout
record_ends_with = A record ends with field { $field }.
retype_as_text = Format the cell as text, and type the value again.
cell_is_date = cell { $cell } is a date: the spreadsheet has turned what was typed into one
cell_is_truth = cell { $cell } is a truth value, not text
cell_is_number = the spreadsheet has turned cell { $cell } into a number, as it does with a call sign such as 3E2345
cell_is_rounded = the spreadsheet has turned cell { $cell } into a number, and kept only 15 digits
cell_is_failure = cell { $cell } holds the spreadsheet's sign for a formula that failed
mend_formula = Mend the formula, or type the value.
cell_is_uncalculated = cell { $cell } holds a formula that was never calculated
calculate_and_save = Open the workbook in a spreadsheet, let it calculate, and save it.
cell_is_ditto = cell { $cell } holds a ditto mark
cell_is_nested = cell { $cell } holds a list or an object, where other rows have one value
cell_is_continued = cell { $cell } seems to go on in the next row
quote_or_join_lines = Put quotes around a value of several lines, or join them. If the next row is something else, remove it.
write_value_out = Write the value out.
cell_past_heading = the row has a value past the last heading
row_width = the row has { $cells ->
        [one] { $cells } cell
       *[other] { $cells } cells
    }, and the others have { $usual }
look_for_separator = Make sure that each value stands under its heading. One that holds the separator must be in quotes.
not_imo_number = { $value } is no IMO number, which has seven digits with a check digit
value_not_translated = the profile has no translation for { $value }
add_translation = Add it to the profile.
    .command = Add it to the profile, or give --translate { $field }:FROM=TO.
reading_in_encoding = { $value } in { $encoding }
    .command = { $value } with --encoding { $encoding }
encoding_in_doubt = The file's encoding is in doubt: this reads { $readings }.
row_above_heading = the row seems to hold a ship, but stands above the heading
move_below_heading = Move it below the heading.
stray_quote = a quote opens a cell in row { $first } and closes it in row { $last }, which makes these rows into one
remove_stray_quotes = Remove the two quotes, and write out what a ditto mark stands for.
line_wrapped = the record is wrapped over { $lines ->
        [one] { $lines } line
       *[other] { $lines } lines
    }, as e-mail does it
send_as_attachment = Ask for the file as an attachment, or join the lines.
cell_is_no_date = cell { $cell } should hold a date, and cannot be read as one
write_date_out = Write it like the others in its column, or as 2026-03-31. An empty cell sets no bound.
cell_has_unknown_format = the format of cell { $cell } hides, scales or rounds its value, so it is unclear what is meant
telephone_impossible = no country has a number that starts so and has this length
telephone_not_as_dialled = the number has a sign or a zero that is not dialled
spell_by_scheme = Write it in Latin letters, or have it spelt as in a passport.
    .command = To spell it as in a passport, add { $options }.
no_such_transliteration = there is no transliteration { $name }; the schemes are el, bg, uk and ru
says_name_is_unknown = { $name } says only that the name is not known
is_no_name = { $name } stands for an empty cell, and is no name
holds_escape = a character is written as a program escapes it
status_nearly_kept = the status in cell { $cell } is not one to keep, but does not plainly say that the ship is gone
keep_or_leave_out = Say whether this value is current.
    .command = If it is current, add a --keep for it. If not, list it under leave_out in the profile.
cell_is_marker = cell { $cell } still holds the mark for a value that could not be known
unusable_is_left_out = the value cannot be dialled, so it is not sent
line_in_one_cell = the whole line stands in one cell, and its values may be out of place
spread_over_columns = Put each value in its own column.
too_long_for_cell = a value of { $length } characters does not fit a cell, and { $mark } stands in its place
fields_without_place = this layout has no place for { $fields }
