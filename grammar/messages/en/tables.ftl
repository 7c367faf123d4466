for_place_write = For { $place }, write { $symbols }.
iso_code_write = { $value } is the ISO code of { $place }: write { $symbols }.
symbols_of_place = { $is_area ->
        [yes] { $administration }, with { $area } in field 8
       *[no] { $administration }
    }
at_line = line { $line }: { $cause }
heading_row_no_column = the heading row has no column `{ $column }`
cells_but_heading_row = { $count } cells, but the heading row has { $width }
table_no_rows = the table has no rows
reference_tables = the reference tables are { $list }
not_one_three_capitals = { $code } is not one to three capitals or digits
not_symbols_csv = { $symbol } is not in symbols.csv
area_not_administration = { $symbol } is an area, not an administration
kind_not_administration_area = the kind is { $kind }, not `administration` or `area`
listed_twice = { $symbol } is listed twice
administration_cannot_belong_another = { $symbol } is an administration, so it cannot belong to another
not_mid_from_200 = { $mid } is not a MID, from 200 to 799
mid_given_two_administrations = MID { $mid } is given to two administrations
not_start_end_series = { $text } is not the start or end of a series, such as PAA
does_not_rise_within = { $first } to { $last } does not rise within one first character
unknown_code_table = { $table } is not one of { $list }
