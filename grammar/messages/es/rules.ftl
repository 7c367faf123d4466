no_administration_symbol = { $symbol } no es el símbolo UIT de una administración.
see_symbols = Elija el símbolo UIT de la administración.
    .command = `listv explain 7` enumera los símbolos.
see_areas = Elija el símbolo UIT de la zona.
    .command = `listv explain 8` enumera las zonas.
has_no_mid = { $name } no tiene MID.
mids_of = { $count ->
        [one] El MID de { $name } es { $mids }.
       *[other] Los MID de { $name } son { $mids }.
    }
new_flag_new_mmsi = Tras un cambio de bandera, el barco necesita un MMSI nuevo.
mid_of_other_area = MID { $mid }: corresponde a { $areas }, pero la zona { $is_empty ->
        [yes] está vacía
       *[no] es { $area }
    }
see_codes = Elija uno de los códigos del campo { $field }.
    .command = `listv explain { $field }` enumera los códigos.
epirb_types_example = Por ejemplo, BE1, E1 o EG.
    .command = Por ejemplo, BE1, E1 o EG; `listv explain 10` enumera las letras.
aaic_example = Por ejemplo, GB01.
holds_delimiter = el valor contiene `;`
write_comma = Escriba `,` en su lugar.
holds_character = el valor contiene { $character }
not_ascii = { $character } no es ASCII
holds_number_sign = el valor contiene `#`
write_number_word = Escriba `NO.` para indicar un número.
a_tab = una tabulación
a_line_break = un salto de línea
a_no_break_space = un espacio de no separación ({ $code })
character_and_code = `{ $character }` ({ $code })
put_value_back = Reponga el valor, o vuelva a generar el libro conservando los datos de contacto.
    .command = Reponga el valor, o vuelva a generar el libro con --restricted.
too_many_occurrences = hay { $count } valores, y el máximo es { $most }
too_long = { $value } tiene { $length } caracteres, y como máximo { $most ->
        [one] se admite { $most }
       *[other] se admiten { $most }
    }
give_imo_number = Indique el número OMI si el barco lo tiene.
    .command = Indique el número OMI si el barco lo tiene. La Lista V sí contiene números nacionales más largos: --warn value-too-long:24 los deja pasar.
lines_skipped = { $count ->
        [one] se salta la línea { $lines }
       *[other] se saltan las líneas { $lines }
    } por ser título o encabezado
line_range_skipped = se saltan las líneas { $first } a { $last } por ser título o encabezado
repeats_identity = { $line } repite el valor { $value } ({ $field }) { $has_both ->
        [yes] y el distintivo de llamada de
       *[no] de
    } la { $earlier }
changed_twice = { $earlier } ya ha cambiado esta estación
cannot_be_split = no se puede dividir en sus campos
no_record = { $fact }: no es una ficha
seems_cut_off = { $fact }: parece cortada después del { $field }
delimiter_missing = { $fact }: probablemente { $count ->
        [one] falta un `;`
       *[other] faltan { $count } `;`
    } antes del { $field }
delimiter_extra = { $fact }: probablemente { $count ->
        [one] sobra un `;`
       *[other] sobran { $count } `;`
    } en el { $field } o después
records_joined = { $fact }: parece que hay dos o más fichas unidas
final_delimiter_differs = { $has_one ->
        [yes] esta ficha lleva `;` tras el último campo, y las demás no
       *[no] esta ficha no lleva `;` tras el último campo, y las demás sí
    }
not_itu_symbol = { $symbol } no es un símbolo de la UIT
geographical_area_not_administration = { $id } es una zona geográfica, no una administración
record_but_sender = la ficha es de { $symbol }, pero el remitente es { $sender }
belongs_but_administration = { $area } pertenece a { $holder }, pero la administración es { $own }
none_forms_ship_call = { $call_sign } no tiene ninguna de las formas de un distintivo de llamada de barco
forms_those_pdab_pdab2 = Las formas son las de PDAB, PDAB2, PD2345 y PDA2345, sin 0 ni 1 justo después de una letra.
former_call_sign_equals = el distintivo de llamada anterior es igual al actual
leave_empty_if_call = Déjelo vacío si el distintivo de llamada no ha cambiado.
leave_field_empty = Deje el campo vacío.
write_without_spaces_punctuation = Escríbalo sin espacios ni signos de puntuación.
holds_more_than_letters = { $call_sign } contiene algo más que letras y cifras
national_registration_number_belongs = El número de matrícula nacional va en el campo 24.
call_sign_in_no_series = { $call_sign } no pertenece a ninguna serie de distintivos de llamada
international_organisation_series = { $call_sign } pertenece a la serie de una organización internacional
placeholder_call_sign = { $call_sign } es un valor de relleno, y sería un distintivo de llamada de { $holder }
if_ship_no_call = Si el barco no tiene distintivo de llamada, deje el campo vacío.
after_change_flag_ship = Tras un cambio de bandera, el barco necesita un distintivo de llamada nuevo; el anterior va en el campo 22.
series_but_administration = { $call_sign } pertenece a una serie de { $holder }, pero la administración es { $own }
not_action = { $action } no es una acción
codes_are = Los códigos son { $list }.
does_not_start_t = { $number } no empieza por S ni por T
not_letter_five_digits = { $number } no consta de una letra y cinco cifras
not_groups_letters_count = { $value } no consta de grupos de letras con una cantidad
unknown_code = { $code } no es un código conocido de «{ $field }»
unknown_band = { $letter } no es una de las letras de «{ $field }»
stands_twice = `{ $bytes }` aparece dos veces
not_two_letters_two = { $code } no consta de dos letras y dos cifras
code_repeats_field_18 = el código repite el campo 18
leave_empty_unless_differs = Déjelo vacío salvo que sea distinto.
beacon_ais_locator_not = { $digits } es el localizador AIS de la radiobaliza, no el barco
give_mmsi_15_hex = Indique el MMSI o el ID de 15 caracteres hexadecimales.
not_record_mmsi = { $digits } no es el MMSI de la ficha
neither_mmsi_nor_15 = { $value } no es un MMSI ni un ID de radiobaliza de 15 caracteres hexadecimales
beacon_coding_not_ship = la codificación de la radiobaliza es `{ $protocol }`, no la de una radiobaliza de barco
beacon_coded = la radiobaliza está codificada para { $holder }
after_change_flag_must = Tras un cambio de bandera hay que recodificarla.
beacon_country_code_no = el código de país de la radiobaliza, { $country }, no es un MID atribuido
beacon_encodes_not_record = la radiobaliza lleva codificado el { $field } { $encoded }, que no es el de la ficha
file_starts_byte_order = el archivo empieza con una marca de orden de bytes
save_plain_ascii_text = Guárdelo como texto ASCII sin formato.
file_is_in_encoding = el archivo está en { $encoding }
notification_file_holds_records = Un archivo de notificación solo contiene fichas.
no_records = el archivo no contiene ninguna ficha
what_a_record_is = Una ficha es una línea de { $count } campos separados por `;`.
not_inmarsat_number = { $text } no es un número Inmarsat
range_does_not_rise = el intervalo { $text } no es ascendente
digits_after_replace_last = Las cifras que siguen a `-` sustituyen a las últimas del primer número.
digits_inmarsat_number_nine = { $text } tiene { $count } cifras, y un número Inmarsat tiene nueve
inmarsat_needs_zeros = según la M.585-3, un número Inmarsat-{ $system } necesita un MMSI que termine en 000, no { $mmsi }
does_not_hold_first = { $text } no contiene las seis primeras cifras del MMSI
holds_mid_but_administration = { $text } contiene el MID { $mid }, de { $holder }, pero la administración es { $own }
after_change_flag_terminal = Tras un cambio de bandera, el terminal necesita un número nuevo.
inmarsat_needs_mmsi = según la M.585-3, un número Inmarsat-{ $system } necesita un MMSI
correct_one_two_remove = Corrija una de las dos, o quítela si son el mismo barco.
last_six_fields_numeric = los seis últimos campos están en orden numérico, del 26 al 31
order_of_the_file = El orden del archivo es 29, 30, 31 y luego 26, 27, 28.
values_stand_wrong_fields = los valores están en campos equivocados
empty_fields_follow_last = hay { $extra } campos vacíos después del último
make_sure_every_value = Asegúrese de que cada valor está en su campo.
fields_wrapped_quotes = { $count } campos están entre comillas
value_wrapped_quotes = el valor está entre comillas
line_too_long = la línea supera el límite de { $limit }
line_ends_missing = ¿Faltan los finales de línea?
row_fewer_cells_than = la fila tiene menos celdas que las demás
seems_cut_off_separator = Parece cortada, o falta un separador. Si es el resto de un valor de la fila anterior, una las dos: ese valor está cortado.
row_more_cells_than = la fila tiene más celdas que encabezados
value_holds_separator_must = Un valor que contenga el separador debe ir entre comillas.
wrong_field_count = la línea tiene { $fields ->
        [one] { $fields } campo
       *[other] { $fields } campos
    }, no { $expected }
remove_join_line_belongs = Quítela, o únala a la línea a la que pertenece.
empty_fields_keep_up = Los campos vacíos conservan su `;`, hasta el campo { $field }.
empty_fields_keep = Los campos vacíos conservan su `;`.
no_value_can_hold_write = Ningún valor puede contener `;`. Escriba `,` en su lugar.
start_new_line_after = Empiece una línea nueva después del campo { $field }.
no_value_can_hold = Ningún valor puede contener `;`.
not_nine_digits = { $value } no es un MMSI: { $cause }
not_mmsi = { $mmsi } no es un MMSI: { $message }
handheld_vhf_transceiver_registered = { $mmsi } es de un transceptor portátil de VHF, que se registra a nivel nacional
associated_craft_record_no = { $mmsi } es de una embarcación asociada, y la ficha no tiene campo para el MMSI de su barco base
last_six_digits_look_made = las seis últimas cifras de { $mmsi } parecen inventadas
identifies_not_ship = { $mmsi } identifica { $kind }, no un barco
ship_mmsi_starts_mid = El MMSI de un barco empieza por su MID.
mid_belongs_but_administration = MID { $mid }: pertenece a { $holder }, pero la administración es { $own }
give_area_symbol_field = Indique el símbolo de la zona en el campo 8.
former_name_equals_name = el nombre anterior es igual al actual
leave_empty_if_name = Déjelo vacío si el nombre no ha cambiado.
name_only_call_sign = el nombre es solo el distintivo de llamada
name_holds_call_sign = el nombre contiene el distintivo de llamada { $call_sign }
leave_out_bureau_adds = Omítalo: la propia Oficina lo añade a los barcos del mismo nombre.
write_numeral_from_i = Escriba `$`, un número romano de I a MMMCMXCIX y un espacio, o quite el `$`.
not_roman_numeral = { $marked } no es un número romano
nothing_follows_numeral = no hay nada después del número romano
name_starts_reads_numeral = el nombre empieza por `{ $word }`, que se lee como el número romano { $value }
if_one_write_list = Si lo es, escriba `${ $word }` para que la Lista V lo ordene por su valor.
name_ends_ais_padding = el nombre termina en caracteres de relleno del AIS
not_whole_number = { $count } no es un número entero
no_ship_number = 0000000 no es el número de ningún barco
fails_imo_check_digit = { $number } no cuadra con la cifra de control OMI
compare_ship_papers_national = Compárelo con la documentación del barco. Un número nacional puede quedar como está.
comma_read_decimal_mark = el signo de { $value } se lee como separador decimal
if_means_thousands_write = Si indica millares, escriba { $whole }{ $fraction }.
not_number = { $value } no es un número
write_digits_most_one = Escriba cifras, con un punto o una coma decimal como máximo, y sin unidad.
not_telephone_number = esto no es un número de teléfono
give_one_number_digits = Indique un solo número, en cifras.
no_country_code = el número no tiene indicativo de país
start_country_code_leave = Empiece por + y el indicativo del país, sin el 0.
    .command = Empiece por + y el indicativo del país, sin el 0. Si todos los números de una tabla son del mismo país, añada --country-code.
no_rule_nearest = no existe la regla { $name }; la más parecida es `{ $rule }`
no_rule_lists = no existe la regla { $name }
    .command = no existe la regla { $name }; `listv explain` las enumera
severity_error_warning_note = la gravedad debe ser error, warning o note
field_is_empty = el campo «{ $field }» está vacío
call_sign_mmsi_both = el distintivo de llamada y el MMSI están vacíos
record_needs_least_one = Una ficha necesita al menos uno de los dos.
field_holds_only_spaces = el campo solo contiene espacios
spaces_stand_around_value = hay espacios alrededor del valor
earlier_conversion_garbled_text = Una conversión anterior ha estropeado este texto. Vuelva a escribirlo a partir del original.
use_plain_letters_punctuation = Use letras y signos de puntuación simples.
control_character = el carácter de control { $code }
invisible_character = el carácter invisible { $code }
report_withheld_restricted_value = un informe ha ocultado este valor restringido
lower_case_letters = { $value } tiene minúsculas
write_capitals = Escríbalo en mayúsculas.
nothing_before_after = una `,` no tiene nada delante o detrás
remove_add_value_missing = Quítela, o añada el valor que falta.
put_between_occurrences = Separe los valores con `,`.
is_placeholder = { $value } es un valor de relleno
give_layout = Si es así, hay que indicar esa estructura.
    .command = Si es así, indique esa estructura con --layout FILE; `listv layout` muestra la que está en uso.
other_layout = casi todas las líneas tienen { $count } campos, no { $expected }, así que el archivo puede tener otra estructura
record_ends_with = Una ficha termina con el campo { $field }.
retype_as_text = Dé a la celda formato de texto y vuelva a escribir el valor.
cell_is_date = la celda { $cell } es una fecha: la hoja de cálculo ha convertido en fecha lo que se escribió
cell_is_truth = la celda { $cell } es un valor lógico, no texto
cell_is_number = la hoja de cálculo ha convertido la celda { $cell } en un número, como hace con un distintivo de llamada como 3E2345
cell_is_rounded = la hoja de cálculo ha convertido la celda { $cell } en un número y solo ha conservado 15 cifras
cell_is_failure = la celda { $cell } contiene el aviso de error de una fórmula
mend_formula = Corrija la fórmula o escriba el valor.
cell_is_uncalculated = la celda { $cell } contiene una fórmula que nunca se calculó
calculate_and_save = Abra el libro en un programa de hojas de cálculo, deje que calcule y guárdelo.
cell_is_ditto = la celda { $cell } contiene un signo de ídem
cell_is_nested = la celda { $cell } contiene una lista o un objeto, donde otras filas tienen un solo valor
cell_is_continued = la celda { $cell } parece continuar en la fila siguiente
quote_or_join_lines = Ponga entre comillas un valor de varias líneas, o únalas. Si la fila siguiente es otra cosa, quítela.
write_value_out = Escriba el valor completo.
cell_past_heading = la fila tiene un valor más allá del último encabezado
row_width = la fila tiene { $cells ->
        [one] { $cells } celda
       *[other] { $cells } celdas
    }, y las demás tienen { $usual }
look_for_separator = Asegúrese de que cada valor está bajo su encabezado. Si contiene el separador, debe ir entre comillas.
not_imo_number = { $value } no es un número OMI, que tiene siete cifras, una de ellas de control
value_not_translated = el perfil no tiene equivalencia para { $value }
add_translation = Añádala al perfil.
    .command = Añádala al perfil, o indique --translate { $field }:FROM=TO.
reading_in_encoding = { $value } en { $encoding }
    .command = { $value } con --encoding { $encoding }
encoding_in_doubt = La codificación del archivo es dudosa: aquí se lee { $readings }.
row_above_heading = la fila parece contener un barco, pero está encima del encabezado
move_below_heading = Muévala debajo del encabezado.
stray_quote = unas comillas abren una celda en la fila { $first } y la cierran en la fila { $last }, lo que une esas filas en una
remove_stray_quotes = Quite las comillas de ambas filas y escriba completo lo que represente un signo de ídem.
line_wrapped = la ficha está partida en { $lines ->
        [one] { $lines } línea
       *[other] { $lines } líneas
    }, como hace el correo electrónico
send_as_attachment = Pida el archivo como adjunto, o una las líneas.
cell_is_no_date = la celda { $cell } debería contener una fecha y no puede leerse como tal
write_date_out = Escríbala como las demás de su columna, o como 2026-03-31. Una celda vacía no fija ningún límite.
cell_has_unknown_format = el formato de la celda { $cell } oculta su valor, lo cambia de escala o lo redondea, así que no está claro qué se quiso decir
telephone_impossible = ningún país tiene un número de esta longitud que empiece así
telephone_not_as_dialled = el número tiene un signo o un cero que no se marca
spell_by_scheme = Escríbalo en letras latinas, o haga que se transcriba como en un pasaporte.
    .command = Para transcribirlo como en un pasaporte, añada { $options }.
no_such_transliteration = no existe la transliteración { $name }; los sistemas son el, bg, uk y ru
says_name_is_unknown = { $name } solo indica que el nombre se desconoce
is_no_name = { $name } representa una celda vacía, y no es un nombre
holds_escape = un carácter está escrito con la secuencia de escape de un programa
status_nearly_kept = el estado de la celda { $cell } no es de los que se conservan, pero no dice claramente que el barco esté retirado
keep_or_leave_out = Indique si este valor está vigente.
    .command = Si está vigente, añada un --keep para él. Si no, inclúyalo en leave_out en el perfil.
cell_is_marker = la celda { $cell } aún tiene la marca de un valor que no se pudo determinar
unusable_is_left_out = el valor no se puede marcar, así que no se envía
line_in_one_cell = toda la línea está en una sola celda, y sus valores pueden estar desplazados
spread_over_columns = Ponga cada valor en su columna.
too_long_for_cell = un valor de { $length } caracteres no cabe en una celda, y { $mark } ocupa su lugar
fields_without_place = esta estructura no tiene sitio para { $fields }
