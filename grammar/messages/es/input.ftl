line_number = línea { $number }
row_number = fila { $number }
record_number = ficha { $number }
mebibytes = { $count } MiB
column_is_field = { $column } es el campo { $field }
sheet_is_read = se lee la hoja `{ $sheet }`
columns_used = columna { $list }
columns_left_out = columnas omitidas: { $list }
a_pdf = un PDF
an_archive = un archivo comprimido { $format }
an_empty_zip = un archivo zip vacío
a_picture = una imagen
a_document = un documento de procesador de textos
a_database = una base de datos, quizá un registro
utf_32_text = texto UTF-32
binary_data = contenido binario
workbook_damaged = el libro está dañado o cortado ({ $cause })
in_sheet = hoja { $sheet }: { $cause }
other_sheet_not_read = la { $is_hidden ->
        [yes] hoja oculta
       *[no] hoja
    } { $sheet } también puede contener barcos, y no se lee
    .command = la { $is_hidden ->
        [yes] hoja oculta
       *[no] hoja
    } { $sheet } también puede contener barcos, y no se lee; para leerla también, añada { $options }
code_page_guessed = el texto no es UTF-8 y se lee como { $encoding }; si no es correcto, elija otra codificación
    .command = el texto no es UTF-8 y se lee como { $encoding }; si no es correcto, añada --encoding NAME
columns_for_tables_only = es un archivo de notificación, y la elección de columnas solo se aplica a las tablas
json_syntax = no es el JSON de fichas de listv: { $detail }; si el texto no es UTF-8, elija su codificación
    .command = no es el JSON de fichas de listv: { $detail }; si el texto no es UTF-8, añada --encoding NAME
json_shape = no es el JSON de fichas de listv: { $detail }
flag_codes_read = los códigos de { $column } se leen como { $is_iso ->
        [yes] códigos ISO
       *[no] símbolos de la UIT
    }
flag_codes_unclear = no queda claro si la columna de bandera contiene símbolos de la UIT o códigos ISO, y { $ambiguity }
    .command = no queda claro si la columna de bandera contiene símbolos de la UIT o códigos ISO, y { $ambiguity }; añada --flag-codes itu o --flag-codes iso
no_such_column = no existe la columna { $name }; los encabezados son { $headings }
    .command = una opción nombra la columna { $name }, pero los encabezados son { $headings }
heading_repeated = varias columnas tienen el encabezado { $name }; indique la letra de una: { $letters }
columns_tied = cualquiera de las columnas { $columns } podría ser { $field }
    .command = cualquiera de las columnas { $columns } podría ser { $field }; elija con { $options }
may_be_next_field = puede ser { $field }
    .command = si es { $field }, añada { $option }
use_it_instead = puede elegirse en su lugar
    .command = para usarla en su lugar, añada { $option }
no_name_column = ninguna columna contiene los nombres de los barcos
    .command = ninguna columna es el campo 1 (nombre del barco): añada --map 1=COLUMN
no_identity_column = ninguna columna contiene distintivos de llamada ni MMSI
    .command = ninguna columna es el campo 2 (distintivo de llamada) ni el 4 (MMSI): añada --map 2=COLUMN o --map 4=COLUMN
no_administration_column = ninguna columna indica a qué administración pertenecen los barcos
    .command = ninguna columna es el campo 7 (administración): añada --map 7=COLUMN o --set 7=SYMBOL
columns_needed = { $needs }. Las columnas son { $headings }
line_longer_than_limit = la línea { $number } supera el límite de { $limit }
record_longer_than_limit = una ficha supera el límite de { $limit }
list_records = una lista de fichas
key_place_records = tiene la clave { $key } en lugar de `records`
record_object_keyed_field = una ficha: un objeto cuyas claves son números de campo
value_not_text = el valor de { $key } no es texto
record_twice = una ficha tiene { $field } dos veces
larger_than_limit = supera el límite de { $limit }
not_known_encoding_try = { $label } no es una codificación conocida; pruebe utf-8, utf-16, windows-1252 o windows-1251
flag_codes_itu_iso = los códigos de bandera son `itu` o `iso`, no { $scheme }
web_page_xml = una página web o XML
left_out_since = { $loser } se omite, porque { $winner } es { $field }; { $advice }
value_in_every_row = { $field } es { $value } en todas las filas
no_heading_row_columns = no hay fila de encabezado, así que las columnas se leen en el orden de una notificación
itu_and_iso_differ = { $value } es { $itu } para la UIT y { $iso } para la ISO
row_longer_than_limit = una fila supera el límite de { $limit }
line_no_end_within = una línea sigue sin terminar tras { $length }, y el límite es { $limit }
sheet_holds_no_table = la hoja { $sheet } no contiene ninguna tabla
structure_makes_no_sense = su estructura no tiene sentido
damaged_workbook_another_kind = es un libro dañado u otro tipo de documento de oficina ({ $error })
no_sheet_only = no existe la hoja { $wanted }, solo { $names }
no_sheet_holds_table = ninguna hoja contiene una tabla
cell_out_place = una celda está fuera de lugar
numbered_row_too_long = la fila { $row } supera el límite de { $limit }
expands_past_limit = al expandirse supera el límite de { $limit }
workbook_locked_password_save = el libro está protegido con contraseña; guarde una copia sin ella
workbook_expands_past_limit_save = el libro supera al expandirse el límite de { $limit }; guárdelo como CSV
workbook_too_many_cells = el libro supera al expandirse el límite de { $cells_in_memory } celdas; guárdelo como xlsx o CSV
sheet_too_wide = sus filas superan el límite de { $most } celdas, incluidas las vacías; elimine lo que haya a la derecha de la tabla
xlsb_workbook_save_xlsx = es un libro xlsb; guárdelo como xlsx
an_xz_archive = un archivo comprimido xz
row_of_sheet = fila { $number } de la hoja { $sheet }
rows_of_headings = { $count ->
        [one] { $count } fila de encabezado
       *[other] { $count } filas de encabezado
    }
rows_of_titles = { $count ->
        [one] { $count } título
       *[other] { $count } títulos
    }
rows_passed_over_count = { $count } sin leer
rows_of_records = { $count ->
        [one] { $count } ficha
       *[other] { $count } fichas
    }
row_account = { $total ->
        [one] { $total } fila tiene
       *[other] { $total } filas tienen
    } contenido: { $parts }
no_heading_for_name = no existe la columna { $name }: la tabla no tiene fila de encabezado, así que indique sus columnas por la letra
    .command = no existe la columna { $name }: la tabla no tiene fila de encabezado, así que indique sus columnas por la letra, o indique la fila con --heading-row
profile_column_gone = el perfil usa la columna { $name }, que esta tabla no tiene; los encabezados son { $headings }
values_of_other_field = la columna { $column } se lee como { $field }, pero sus valores parecen { $other }
    .command = la columna { $column } se lee como { $field }, pero sus valores parecen { $other }; si lo son, añada { $option }
column_guessed = la columna { $column } se lee como { $field }, aunque su encabezado puede significar otra cosa
    .command = la columna { $column } se lee como { $field }, aunque su encabezado puede significar otra cosa; confírmelo con { $option }, u omítala con --map { $number }=
column_proposed = la columna { $column } se omite, pero sus valores parecen { $field }
    .command = la columna { $column } se omite, pero sus valores parecen { $field }; si lo son, añada { $option }
empty_in_rows = nada en { $rows ->
        [one] { $rows } fila
       *[other] { $rows } filas
    }
value_in_rows = { $value } en { $rows ->
        [one] { $rows } fila
       *[other] { $rows } filas
    }
status_column = la columna { $column } quizá distinga los barcos vigentes de las bajas: contiene { $counts }
    .command = la columna { $column } quizá distinga los barcos vigentes de las bajas: contiene { $counts }. Para leer solo los vigentes, añada { $options }; si todos lo están, añada --keep-all
last_columns_dropped = hay filas con solo { $cells } celdas, no { $usual }: las hojas de cálculo descartan las últimas columnas vacías, así que estas se leen como vacías
rows_wider_than_heading = las filas tienen { $usual } celdas y el encabezado solo { $headed }: falta un encabezado, o en cada fila hay un separador dentro de un valor
columns_needed_without_heading = { $needs }. La tabla no tiene fila de encabezado, así que sus columnas se indican por la letra
fallback_unsound = { $field } queda sin valor en { $rows ->
        [one] { $rows } fila
       *[other] { $rows } filas
    } donde el valor de { $column } no es adecuado
    .command = { $field } queda sin valor en { $rows ->
        [one] { $rows } fila
       *[other] { $rows } filas
    } donde el valor de { $column } no es adecuado; para tomar esos valores de todos modos, añada { $option }
class_words_coded = las clases escritas con palabras se leen como códigos de { $field }
kept_value_absent = ninguna fila tiene { $value } en la columna { $column }, que contiene { $counts }
status_unknown_to_profile = la columna { $column } contiene { $value }, que el perfil ni conserva ni omite
    .command = la columna { $column } contiene { $value }, que el perfil ni conserva ni omite; añádalo a una de sus dos listas, o indique --keep para cada valor que quiera conservar
first_to_last = { $first } a { $last }
rows_numbered = { $count ->
        [one] fila
       *[other] filas
    } { $list }
at_row = fila { $number }: { $cause }
heading_row_empty = la fila { $number } está vacía o más allá del final, así que no puede ser el encabezado
no_table = no contiene ninguna tabla
heading_guessed = la fila { $number } se toma como encabezado, aunque no nombra ningún campo
    .command = la fila { $number } se toma como encabezado, aunque no nombra ningún campo; confírmelo con --heading-row { $number }, o añada --heading-row 0 si es un barco
too_many_headings = la tabla supera el límite de { $most } encabezados distintos
hidden_column_used = la columna { $column } está oculta, y se lee como { $field }
codes_of_both_kinds = tiene códigos de ambos tipos
rows_passed_over = { $rows }: { $count ->
        [one] se toma por un título o un total, y no se lee
       *[other] se toman por títulos o totales, y no se leen
    }
rows_hidden = { $rows }: { $count ->
        [one] está oculta, filtrada o tachada
       *[other] están ocultas, filtradas o tachadas
    }
    .command = { $rows }: { $count ->
        [one] está oculta, filtrada o tachada
       *[other] están ocultas, filtradas o tachadas
    }; borre las bajas, o añada --keep-all si todas están vigentes
rows_of_other_width = { $rows }: { $count ->
        [one] tiene
       *[other] tienen
    } más o menos celdas que las demás, así que puede haber valores en columnas equivocadas
lines_resaved = una hoja de cálculo ha guardado este archivo con las líneas entre comillas o seguidas de `,`; se leen sin esos signos
only_hidden_sheet = solo la hoja oculta { $sheet } contiene barcos
    .command = solo la hoja oculta { $sheet } contiene barcos; para leerla, añada --sheet { $name }
sheets_not_read = { $count ->
        [one] no se lee la hoja
       *[other] no se leen las hojas
    } { $names }
lines_split_at_commas = una hoja de cálculo ha partido las líneas por las comas; se vuelven a unir
left_out_values = las filas omitidas tienen, en la columna { $column }, { $counts }
past_quota = sin cuenta, este servidor admite como máximo { $limit }; inicie sesión o use listv en su propio equipo
count_of_remarks = { $count ->
        [one] { $count } incidencia o reparación
       *[other] { $count } incidencias o reparaciones
    }
listing_is_for_reading = este libro es una lista para leer, cuyos nombres pueden carecer de `$` o terminar en un distintivo de llamada
    .command = este libro es una lista para leer, cuyos nombres pueden carecer de `$` o terminar en un distintivo de llamada; exporte las fichas con --to xlsx
date_order_dmy_mdy = el orden de una fecha es `dmy` o `mdy`, no { $order }
no_such_country_code = ningún país tiene el indicativo telefónico { $code }
archive_expands_past = el archivo descomprimido supera el límite de { $limit }; descomprímalo y use los archivos que contiene
archive_damaged = el archivo comprimido está dañado o truncado: { $cause }
archive_has_too_many = el archivo comprimido contiene más de { $most } archivos
archive_locked = el archivo comprimido está protegido con contraseña; descomprímalo y use los archivos que contiene
archive_holds_no_table = ninguno de sus archivos es una tabla de barcos con columnas conocidas
zip_archive_but_no = es un documento o un archivo comprimido, no un libro
reads_notifications_csv_xlsx = esto es { $what }, que listv no lee. Exporte los datos como CSV o xlsx; también se leen notificaciones, xls, ods y JSON, incluso en zip o gzip
table_not_in_profile = el perfil no conoce esta tabla, así que sus columnas se deducen
profile_table_gone = falta la tabla { $name } del perfil: solo hay { $tables }
no_table_has_column = ninguna tabla tiene la columna { $name }; las tablas son { $tables }
tables_not_read = { $names } { $count ->
        [one] no se lee: no es una tabla, o no da
       *[other] no se leen: no son tablas, o no dan
    } ningún campo, estado ni fecha
in_table = tabla { $name }: { $cause }
row_of_table = fila { $number } de { $name }
row_is_an_object = una fila: un objeto cuyas claves son los encabezados
json_has_several_tables = contiene una tabla bajo cada una de las claves { $keys }; guarde cada una en su propio archivo
json_key_twice = contiene dos veces la clave { $key }
json_has_too_many_keys = sus objetos tienen más de { $most } claves distintas
nested_values_left_out = estas claves contienen valores anidados y se omiten: { $keys }
dates_need_a_day = las columnas de fechas necesitan el día en que las filas deben ser válidas
date_order_unclear = ninguna fecha muestra si va primero el día o el mes, y eso importa para { $dates }
    .command = ninguna fecha muestra si va primero el día o el mes, y eso importa para { $dates }; añada --date-order dmy o --date-order mdy
may_start_validity = la columna { $column } puede indicar desde cuándo es válida una fila
    .command = la columna { $column } puede indicar desde cuándo es válida una fila: --valid-from { $name }
may_end_validity = la columna { $column } puede indicar hasta cuándo es válida una fila, y su día ha pasado en { $rows } de las filas que cuentan como vigentes
    .command = la columna { $column } puede indicar hasta cuándo es válida una fila, y su día ha pasado en { $rows } de las filas que cuentan como vigentes. Para darlas de baja, añada --valid-until { $name }; si todas están vigentes, añada --keep-all
condition_meets_no_row = ninguna fila da { $field }, porque la columna { $column } solo contiene { $counts }
columns_may_be_anothers = estas columnas pueden referirse a un tercero y no al barco, y se omiten: { $columns }
    .command = estas columnas pueden referirse a un tercero y no al barco, y se omiten: { $columns }. Para usar una, añada --map CAMPO=TABLA:COLUMNA
rows_left_out_count = { $count ->
        [one] { $count } omitida por no estar vigente
       *[other] { $count } omitidas por no estar vigentes
    }
    .command = { $count ->
        [one] { $count } omitida por --keep o por sus fechas
       *[other] { $count } omitidas por --keep o por sus fechas
    }
tables_need_key = si las tablas describen los mismos barcos, indique qué columna es la clave del barco
    .command = si las tablas describen los mismos barcos, indique con --key la columna que las une
two_possible_keys = las columnas { $columns } pueden ser, cada una, la clave del barco
    .command = las columnas { $columns } pueden ser, cada una, la clave del barco; indique cuál con { $options }
sheet_lacks_key = la hoja { $sheet } parece decir más de los barcos, y no se lee. Elíjala, e indique cuál de sus columnas es la clave del barco
    .command = la hoja { $sheet } parece decir más de los barcos, y no se lee. Para leerla, nombre su clave con --key; para dejarla fuera, nombre las demás con --sheet
two_files_fit_one_table = { $files } corresponden a una misma tabla del perfil. Dé solo el de este mes, o haga un perfil nuevo si ambos están vigentes
table_has_no_rows = no tiene filas
dates_in_other_order = fechas con el día y el mes en el orden contrario: { $count }. Puede que las demás también se lean mal
    .command = fechas con el día y el mes en el orden contrario: { $count }. Puede que las demás también se lean mal; si la exportación ha cambiado, indíquelo con --date-order
workbook_too_many_styles = el libro supera el límite de { $most } estilos; guárdelo como CSV
sql_statements = un archivo de sentencias SQL
text_laid_out_with_spaces = un informe impreso o un texto de ancho fijo
table_in_one_column = una tabla con cada fila en una sola celda, como la guarda una hoja de cálculo que la abrió con el separador equivocado
no_row_is_kept = ninguna fila tiene los valores que se deben conservar en { $columns }
mark_read_as_thousands = la columna { $column } separa los millares con `{ $mark }`; valores leídos así: { $count }
title_says_withdrawn = la fila { $number } dice { $title }, así que los barcos que siguen quizá no estén vigentes. Elimine los que no lo estén, o añada una columna de estado
    .command = la fila { $number } dice { $title }, así que los barcos que siguen quizá no estén vigentes. Si lo están, añada --keep-all; si no, elimínelos, o añada una columna de estado y use --keep
flags_unknown = pabellones que no designan ningún país conocido: { $counts }
    .command = pabellones que no designan ningún país conocido: { $counts }. Dé a cada uno su símbolo de la UIT, como con { $option }
no_column_of_mmsis = ninguna columna contiene MMSI; indique una tabla con esa columna, un archivo de notificaciones o un número por línea
no_mmsi_readable = no se puede leer ningún MMSI en { $doubt }
holds_no_mmsi = no contiene ningún MMSI
tables_without_mmsis = no se encontró ninguna columna de MMSI en { $names }
ranges_too_large = sus intervalos contienen más de { $most } números
value_in_row = { $value } en la fila { $number }
mmsis_padded = { $count ->
        [one] { $count } valor tiene
       *[other] { $count } valores tienen
    } menos de nueve cifras, y se antepusieron ceros: { $examples }
values_are_no_mmsis = { $count ->
        [one] { $count } valor no es un MMSI con un MID atribuido, y se omitió:
       *[other] { $count } valores no son MMSI con un MID atribuido, y se omitieron, como
    } { $examples }
mmsis_in_other_cells = { $count ->
        [one] { $count } celda fuera de la columna de MMSI contiene alguno
       *[other] { $count } celdas fuera de la columna de MMSI contienen algunos
    }, que también cuentan: { $examples }
member_not_read = { $name }, en el archivo comprimido, puede contener también barcos, y no se lee: { $cause }
mmsis_may_go_on = { $count ->
        [one] { $count } valor puede designar
       *[other] { $count } valores pueden designar
    } más números de los que se tomaron: { $examples }. Escriba cada número entero, y un intervalo como `244100000-244100999`
mmsis_may_be_ranges = { $count ->
        [one] { $count } fila tiene
       *[other] { $count } filas tienen
    } dos MMSI, y solo se toman esos dos: { $examples }. Si son los extremos de un intervalo, titule las columnas `Desde` y `Hasta`
