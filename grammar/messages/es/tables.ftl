for_place_write = Para { $place }, escriba { $symbols }.
iso_code_write = { $value } es el código ISO de { $place }: escriba { $symbols }.
symbols_of_place = { $is_area ->
        [yes] { $administration }, con { $area } en el campo 8
       *[no] { $administration }
    }
at_line = línea { $line }: { $cause }
heading_row_no_column = la fila de encabezado no tiene la columna `{ $column }`
cells_but_heading_row = { $count } celdas, pero la fila de encabezado tiene { $width }
table_no_rows = la tabla no tiene filas
reference_tables = las tablas de referencia son { $list }
not_one_three_capitals = { $code } no consta de una a tres mayúsculas o cifras
not_symbols_csv = { $symbol } no está en symbols.csv
area_not_administration = { $symbol } es una zona, no una administración
kind_not_administration_area = el tipo es { $kind }, no `administration` ni `area`
listed_twice = { $symbol } figura dos veces
administration_cannot_belong_another = { $symbol } es una administración, así que no puede pertenecer a otra
not_mid_from_200 = { $mid } no es un MID, de 200 a 799
mid_given_two_administrations = MID { $mid } atribuido a dos administraciones
not_start_end_series = { $text } no es el principio ni el final de una serie, como PAA
does_not_rise_within = { $first } a { $last } no es un intervalo ascendente con el mismo primer carácter
unknown_code_table = { $table } no está entre { $list }
