count_more = { $more } more
records_of_output = { $what }: { $records ->
        [one] { $records } record
       *[other] { $records } records
    } of the output ({ $lines })
row_left_out = { $place } is left out: { $field } holds { $has_delimiter ->
        [yes] `;`
       *[no] a line break
    }, which a notification cannot
cannot_write_workbook = cannot write the workbook: { $other }
records_written_notifications_csv = records are written as notifications, csv, json or xlsx
characters_not_ascii_kept = characters that are not ASCII are kept, in UTF-8
lines_cannot_split_into = lines that cannot be split into fields are copied as they are
values_respelt = a notification cannot hold `;` or a line break, so `,` or a space is written
row_with_odd_cell_left_out = { $place } is left out: { $cause }
line_left_out = { $place } is left out: { $cause }
at_most_characters = At most { $length } characters.
not_one_code_keep = This is not one code from the list. Keep it?
choose_code_from_list = Choose a code from the list.
