for_place_write = Pour { $place }, écrivez { $symbols }.
iso_code_write = { $value } est le code ISO de { $place } : écrivez { $symbols }.
symbols_of_place = { $is_area ->
        [yes] { $administration }, avec { $area } dans le champ 8
       *[no] { $administration }
    }
at_line = ligne { $line } : { $cause }
heading_row_no_column = la ligne d'en-tête n'a pas de colonne `{ $column }`
cells_but_heading_row = { $count } cellules, mais la ligne d'en-tête en a { $width }
table_no_rows = le tableau n'a aucune ligne
reference_tables = les tables de référence sont { $list }
not_one_three_capitals = { $code } n'est pas formé d'un à trois caractères, majuscules ou chiffres
not_symbols_csv = { $symbol } ne figure pas dans symbols.csv
area_not_administration = { $symbol } est une zone, et non une administration
kind_not_administration_area = le type est { $kind }, et non `administration` ou `area`
listed_twice = { $symbol } figure deux fois
administration_cannot_belong_another = { $symbol } est une administration, et ne peut donc pas relever d'une autre
not_mid_from_200 = { $mid } n'est pas un MID, de 200 à 799
mid_given_two_administrations = le MID { $mid } est attribué à deux administrations
not_start_end_series = { $text } n'est pas le début ou la fin d'une série, comme PAA
does_not_rise_within = la plage de { $first } à { $last } n'est pas croissante, ou change de premier caractère
unknown_code_table = { $table } ne fait pas partie de { $list }
