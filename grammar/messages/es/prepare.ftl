stays_since_row_may_be_it = { $ship } no se suprime, porque la { $place } puede ser ese barco
stays_since_uncertain = { $ship } no se suprime: la { $place } consta como baja y tiene su identidad, pero no es seguro que sea ese barco
row_is_hidden = la fila está oculta, filtrada o tachada
show_or_delete_row = Bórrela si el barco es baja; si no, muéstrela.
    .command = Bórrela si el barco es baja. Si está vigente, muéstrela o añada --keep-all.
identity_on_other_row = { $place } también tiene el { $field } { $value }
identity_on_differing_row = { $place } también tiene el { $field } { $value }, y difiere en { $fields }
keep_right_row = Corrija la identidad de una, o conserve solo la fila correcta.
value_is_the_lists = Este valor es el de la lista, porque la exportación no tiene ninguno para el campo. Indique el correcto u omítalo.
    .command = Este valor es el de la lista, porque la exportación no tiene ninguno para el campo. Indique el correcto en una columna, u omítalo con --omit-faulty.
whole_fleet_needs_list = sin lista no se puede suprimir nada
    .command = --whole-fleet necesita una lista: añada --against o --register
whole_fleet_of_whom = tiene filas de { $count ->
        [one] { $count } administración
       *[other] { $count } administraciones
    }, así que indique de cuál es la flota completa
    .command = tiene filas de { $count ->
        [one] { $count } administración
       *[other] { $count } administraciones
    }, así que indique de cuál es la flota completa con --administration
cannot_be_suppressed = { $ship } no se puede suprimir: { $cause }
list_has_unreadable = { $file } tiene { $count ->
        [one] { $count } línea ilegible, la
       *[other] { $count } líneas ilegibles, la primera de ellas la
    } línea { $line }; un barco que esté ahí cuenta como no inscrito
export_has_no_rows = no contiene ningún barco, así que la exportación puede haber fallado
every_row_withdrawn = { $cause }; así que todos los barcos contarían como bajas
    .command = { $cause }; así que todos los barcos contarían como bajas. Si es lo que quiere, añada --force
fleet_on_other_sheet = puede que no sea toda la flota: { $cause }
    .command = puede que no sea toda la flota: { $cause }. Si lo es, indique solo su hoja con --sheet
held_back_rows_no_fleet = estas son las filas retenidas, no toda la flota
too_many_suppressed = se suprimirían { $count } de las { $listed } estaciones de { $symbol }, lo que hace pensar en una exportación cortada
    .command = se suprimirían { $count } de las { $listed } estaciones de { $symbol }, lo que hace pensar en una exportación cortada; si todas son bajas, añada --force
foreign_rows_with_own_identity = { $places }: { $count ->
        [one] tiene
       *[other] tienen
    } una identidad de { $symbol } pero otra bandera, y no se { $count ->
        [one] notifica
       *[other] notifican
    }
taken_for_new_name = la fila solo comparte el MMSI con { $ship }, y se toma por ese barco con un nombre nuevo
other_ship_needs_number = Si es otro barco, necesita otro MMSI.
answer_finds_no_one_row = una respuesta cita { $identity }, pero { $count ->
        [0] ninguna fila vigente tiene
       *[other] { $count } filas vigentes tienen
    } ese MMSI o distintivo de llamada
answer_finds_no_one_station = una respuesta cita { $identity } como inscrito, pero { $count ->
        [0] ninguna de sus estaciones tiene
       *[other] { $count } de sus estaciones tienen
    } ese MMSI o distintivo de llamada
answered_twice = dos respuestas distintas citan el barco con { $identity }
answer_not_needed = la respuesta para { $identity } no se usa: la lista ya contiene la { $place } con este nombre y estas identidades
answer_names_taken_station = una respuesta cita { $ship } como inscrito, pero la { $place } es ese barco, con su nombre y sus identidades
answer_crosses_flags = una respuesta une la { $place } con { $ship }, pero un barco de otro pabellón se da de alta y no hereda nada
column_may_have_slipped = { $count } barcos toman unos de otros su valor de { $field }. Compruebe que esta columna no se ha desplazado ni se ha ordenado por separado
added_beside_namesake = la fila se da de alta como barco nuevo, aunque { $ship } tiene su nombre y carece de fila vigente
added_without_namesakes_values = la fila se da de alta como barco nuevo y no hereda { $fields } de { $ship }, que tiene su nombre y carece de fila vigente
say_if_same_ship = Si son un mismo barco, indíquelo.
    .command = Si son un mismo barco, añada --same-ship.
new_owner_keeps_contacts = el barco tiene un nuevo propietario, pero conserva los valores inscritos de { $fields }
ask_new_owner = Pida un contacto al nuevo propietario e indíquelo en una columna.
identity_of_staying_station = el { $field } { $value } pertenece a { $ship }, que no cambia mientras otra fila esté retenida
settle_other_row_first = Resuelva primero las demás filas retenidas.
contested_by_tie = la fila puede ser { $ship }, pero otra fila o estación encaja igual de bien
contested_by_withdrawn_row = la fila puede ser { $ship } con un nombre nuevo, pero la { $place } da de baja ese barco
contested_by_row = la fila puede ser { $ship } con un nombre nuevo, pero la { $place } tiene el nombre de ese barco
contested_by_station = la fila puede ser { $ship } con un nombre nuevo, o { $other } con una identidad nueva
contested_namesake = la fila puede ser { $ship } con una identidad nueva, pero la { $place } tiene la identidad de ese barco
contested_without_other_rows = la fila puede ser { $ship } con un nombre nuevo, lo que un archivo de filas retenidas no permite saber
say_same_or_new_ship = Indique qué barco inscrito es, o que es nuevo.
    .command = Indique qué barco inscrito es con --same-ship, o que es nuevo con --new-ship.
say_same_ship_or_change_identity = Si es el barco inscrito, indíquelo. Otro barco necesita una identidad propia.
    .command = Si es el barco inscrito, añada --same-ship. Otro barco necesita una identidad propia.
passed_over_row_is_listed = la { $place } se toma por un título o un total, pero puede ser { $ship }; añádale su identidad o bórrela
suppressed_by_imo_number = { $ship } se suprime, aunque la { $place } solo comparte su número OMI; compruebe ese número
stays_while_new_ship_waits = { $ship } no se suprime mientras la { $place } esté retenida. Hasta entonces, conserve su fila de baja en la exportación, o esa fila se tomaría por él
renamed_beside_namesake = { $ship } recibe un nombre nuevo de la { $place }, que tiene sus identidades, aunque la { $other } tiene su nombre. Si esa fila es el barco inscrito, indíquelo
    .command = { $ship } recibe un nombre nuevo de la { $place }, que tiene sus identidades, aunque la { $other } tiene su nombre. Si esa fila es el barco inscrito, añada --same-ship
free_identity_first = Dé al barco una identidad propia, o dé de baja en la misma exportación el barco que tiene esta.
value_in_place = { $value } en la { $place }
key_has_values = la clave { $key } tiene { $values }
make_rows_agree = Corrija las filas para que coincidan, o dé de baja la que está desfasada.
row_has_no_key = la fila no tiene clave
give_row_its_key = Póngale la clave de su barco, o bórrela.
key_has_no_ship = ninguna fila con la clave { $key } tiene nombre ni identidad
add_ship_or_delete_rows = Añada el barco a la exportación, o borre estas filas.
    .command = Añada el barco a la exportación, o borre estas filas. Para omitir todas estas filas, añada --allow key-without-ship.
key_not_in_table = la tabla { $name } indica qué barcos están vigentes y no tiene fila con la clave { $key }
give_ship_a_row = Añada allí una fila para el barco, vigente o de baja.
key_on_unreadable_row = la { $place } también tiene la clave { $key } y no puede leerse
mend_that_row = Corrija esa fila.
contested_by_key = la clave de la fila era la de { $ship }, pero tiene el nombre y una identidad de { $other }
keys_point_elsewhere = { $count } de { $all } barcos tienen una clave distinta de la que recuerdan los enlaces, como tras un cambio de sistema de licencias. Si las claves son nuevas, empiece de nuevo sin el archivo de enlaces; si no, compruebe la columna de la clave
links_need_key = los enlaces necesitan una clave, y ninguna columna lo es
    .command = --links necesita una clave: añada --key COLUMNA
not_a_links_file = no es un archivo de enlaces escrito por listv
links_version = el archivo de enlaces tiene la versión { $version }, y este listv solo conoce la { $known }; use un listv más reciente
links_changed = el archivo de enlaces ha cambiado desde que se escribió; use una copia, o empiece de nuevo sin él
links_line_damaged = la línea { $line } del archivo de enlaces está dañada; use una copia, o empiece de nuevo sin él
links_cut_off = el archivo de enlaces está truncado; use una copia, o empiece de nuevo sin él
ships_with_surplus = barcos con varios contactos o radiobalizas, de los que se envía uno: { $count }
ships_without_row_in_table = barcos sin fila en la tabla { $name }, que conservan los valores inscritos de sus campos: { $count }
may_be_key = la columna { $column } puede ser la clave del barco, que une las filas de un mismo barco
    .command = la columna { $column } puede ser la clave del barco, que une las filas de un mismo barco: añada --key "{ $name }"
write_a_if_current = si el barco está vigente y estos son sus valores, escriba A en la primera columna
correct_in_export = esta fila es solo una parte de un barco: corríjala en la exportación, y bórrela aquí
stations_without_row = estaciones inscritas que no corresponden a ninguna clave, y que permanecen: { $count } ({ $ships })
    .command = estaciones inscritas que no corresponden a ninguna clave, y que permanecen: { $count } ({ $ships }). Si la exportación tiene todos los barcos, añada --whole-fleet; si uno ha cambiado de nombre e identidades, añada --same-ship
guess_would_rename = la grafía del nombre es solo una suposición, y difiere del nombre inscrito { $listed }
spell_name_yourself = Escriba el nombre en letras latinas, como en la documentación del barco.
name_would_be_unknown = esto no es un nombre, y sustituiría al nombre inscrito { $listed }
unusable_would_replace = el valor no se puede marcar, y sustituiría a un número inscrito
mend_or_omit = Indique el número en cifras, u omita los valores erróneos, con lo que se conservan los inscritos.
    .command = Indique el número en cifras, o conserve el inscrito con --omit-faulty { $field }.
file_stops_in_value = el archivo termina en mitad de este valor
export_again_or_end_line = Exporte de nuevo el archivo. Si el valor es correcto, añada un fin de línea tras él.
cut_off_is_no_fleet = el archivo termina en mitad de { $place }, así que quizá no sea toda la flota. Expórtelo de nuevo; si esa fila es correcta, añada un fin de línea tras ella
list_has_no_own_station = { $file } no tiene ninguna estación de esta administración, así que quizá no sea el archivo correcto
export_undoes_changes = barcos que recuperarían su nombre o distintivo de llamada anterior: { $count }. Puede que la exportación sea antigua
which_spelling = ¿Cómo se transcriben en letras latinas los nombres griegos o cirílicos?
which_country_code = ¿Son del mismo país todos los números de teléfono sin indicativo de país?
numbers_lack_country_code = números de teléfono a los que quizá falte el indicativo de país: { $count }
    .command = números de teléfono a los que quizá falte el indicativo de país: { $count }. Si todos son del mismo país, dé su indicativo con --country-code
country_has_no_such_number = el país del número no tiene números así
list_is_empty = la lista { $file } no contiene ningún barco, así que todos se envían como nuevos
files_seem_swapped = { $export } parece una lista y { $file } una exportación: puede que estén intercambiados
list_has_no_ship_of_export = ningún barco de la exportación figura en { $file }, así que puede no ser la lista correcta
held_back_by_sender = usted decidió retener esta fila
sent_as_pairs = { $count ->
        [one] { $count } barco modificado se envía
       *[other] { $count } barcos modificados se envían
    } como una supresión y una adición, ya que una M no encontraría la estación. La Oficina los cuenta así
