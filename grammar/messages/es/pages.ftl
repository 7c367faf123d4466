unknown_parameter = no existe el parámetro { $name }, así que no se aplica nada
menu_prepare = Preparar
menu_check = Comprobar
menu_form = Formulario
menu_compare = Comparar
menu_identify = Identificar
menu_label = Páginas
progress_sending = Enviando el archivo…
progress_working = Procesando…
no_answer = No hubo respuesta, pero no se ha perdido nada de lo que escribió. Vuelva a intentarlo. Si el archivo ha cambiado desde que lo eligió, elíjalo de nuevo.
not_itu_product = listv no es un producto de la UIT.
failure_title = No ha funcionado
group_ship = El barco
group_identities = Identidades
group_radio = Radio
group_contacts = Contactos para el salvamento
group_further = Otros campos
flag_codes_label = Códigos de país en la columna de bandera
found_by_itself = Deducirlo del archivo
itu_symbols = Símbolos de la UIT, como HOL
iso_codes = Códigos ISO, como NLD
prepare_instead = Preparar hace las reparaciones seguras, le permite corregir el resto y genera un envío sin errores.
download_report = Descargar el informe
download_workbook_to_correct = Descargar un libro para corregir
download_repaired = Descargar todas las fichas, con las reparaciones seguras
adjust_columns = Ajustar las columnas
column_unused = No se usa
check_again = Volver a comprobar
check_against_register = También se coteja con el registro.
drop_file = Suelte aquí un archivo de notificación o una hoja de cálculo
more_options = Más opciones
administration_of_rows = Administración de todas las filas
sheet_label = Hoja
encoding_label = Codificación del texto
also_guess = Hacer también las reparaciones probables
check_button = Comprobar
check_page_title = Comprobar un envío
date_of_file = Fecha de { $file }
changes_between = Cambios de { $old } a { $new }
download_as_submission = Descargar como envío
drop_editions = Suelte aquí una o más ediciones, mejor con la fecha en el nombre
as_of_label = Responder para este día, no para hoy
skip_unreadable_label = Saltar las líneas que no se puedan leer
compare_button = Comparar
compare_title = Comparar ediciones
download_workbook = Descargar un libro
identify_label = Un MMSI u otra identidad M.585, un distintivo de llamada, un identificador de baliza, un número OMI o Inmarsat, o una lista pegada
find_the_ship = Buscar el barco
field_number = campo { $field }
field_required = obligatorio
field_restricted = Solo lo ven las administraciones y los centros de salvamento.
remove_button = Quitar
form_title = Formulario de notificación
step_file = Archivo
step_columns = Columnas y filas
step_mend = Corregir
step_review = Revisar
step_done = Listo
back_button = Atrás
continue_button = Continuar
whole_fleet_choose_list = solo se pueden dar de baja los barcos que están en la lista; elija también la lista o desmarque la casilla
file_heading = Elija la exportación de sus licencias de estaciones de barco
file_intro = Úsela tal como sale de su sistema de licencias, con sus propias columnas. Se convertirá en el archivo que necesita la Oficina de Radiocomunicaciones de la UIT.
not_first_time = Si no es la primera vez
profile_label = Perfil del mes pasado
profile_hint = El pequeño archivo del último paso, que guarda sus respuestas.
list_label = Sus barcos tal como figuran ahora en la UIT
list_hint = Con esta lista solo se envían los cambios. Sin ella, todos los barcos se envían como nuevos.
list_is_register = La exportación se compara con sus barcos del registro, así que solo se envían los cambios.
whole_fleet_label = La exportación contiene toda nuestra flota
whole_fleet_hint = Así, todo barco inscrito que no esté en la exportación se da de baja de la lista. Antes verá cuáles son.
count_of_rows = { $count ->
        [one] { $count } fila
       *[other] { $count } filas
    }
which_administration = ¿Qué administración hace el envío?
no_flag_hint = Ninguna columna indica de quién son estos barcos.
several_flags_hint = El archivo tiene barcos de varias banderas. Solo se envían los de la administración que elija.
choose_one = Elija…
every_administration = Todas las del archivo
which_current = ¿Qué barcos están vigentes?
status_hint = Marque los valores de la columna «{ $heading }» que indican una licencia válida. Las demás filas cuentan como bajas.
empty_cell = una celda vacía
which_codes = { $field }: ¿qué código de la UIT corresponde a cada uno de sus tipos de barco?
codes_hint = Un tipo que deje como está puede ser rechazado. También puede omitir todos esos tipos en el paso siguiente.
leave_as_it_is = Dejar como está
send_no_type = No enviar ningún tipo
which_reading = ¿Qué nombres están bien escritos?
reading_hint = El archivo no indica cómo guarda las letras acentuadas.
which_sheets = ¿En qué hojas están sus barcos?
your_column = Su columna
sample_values = Por ejemplo
column_chooses_rows = Indica qué barcos están vigentes
column_is_joined = Se añade a la otra columna de este campo.
column_is_fallback = Solo donde la otra columna esté vacía.
heading_row_label = Fila de los encabezados, o 0 si no hay
columns_heading = Compruebe cómo se lee { $file }
force_label = La exportación está completa y estos barcos son realmente bajas
unused_columns = { $count ->
        [one] { $count } columna
       *[other] { $count } columnas
    } sin usar
no_columns_to_choose = Este archivo ya tiene el formato de la UIT, así que no hay columnas que elegir.
omit_button = Enviar estos barcos sin este valor (el ya inscrito se mantiene)
guess_button = Aceptar las reparaciones probables
settle_in_step_two = Resolverlo en el paso 2
hold_button = Retener estos barcos
relax_button = Enviar tal cual, aunque la Oficina pueda rechazarlo
drop_row_button = Omitir esta fila
rows_from_to = Filas { $first } a { $last } de { $count }
previous_page = Anterior
next_page = Siguiente
decided_relax = { $field }: se envía tal cual. { $what }
decided_guess = Se aceptan las reparaciones probables. Figuran junto a las demás.
decided_drop = { $place }: se omite. Si su barco está inscrito, queda como está.
decided_emptied = { $place }: el campo { $field } queda vacío.
decided_correct = { $place }: { $field } pasa a ser { $value }.
still_faulty = { $place } sigue retenida: { $reasons }
now_right = { $place } ya está bien.
mend_heading = Corrija lo que requiere su intervención
ships_ready = { $count ->
        [one] { $count } barco está
       *[other] { $count } barcos están
    } en regla.
nothing_to_mend = Aquí no tiene que hacer nada.
rows_need_you = { $count ->
        [one] { $count } fila requiere
       *[other] { $count } filas requieren
    } su atención.
mend_intro = Abra un grupo para corregir sus valores o resolverlo de una vez. También puede continuar: lo pendiente se retiene y los demás barcos se envían.
undo_button = Deshacer
repairs_intro = Esto se ha reparado automáticamente: minúsculas, acentos, espacios y casos similares.
confirm_suppressions = Sí, dar de baja { $count ->
        [one] este barco
       *[other] estos { $count } barcos
    } de la lista
confirm_losses = Sí, quitar { $count ->
        [one] este valor
       *[other] estos { $count } valores
    }, que usan los centros de salvamento
review_heading = Revise lo que se va a enviar
tick_first = marque abajo lo que acepta, o vuelva atrás y cámbielo
no_list_all_new = No se eligió ninguna lista en el paso 1, así que todos los barcos se envían como nuevos. La Oficina rechaza los barcos que ya tiene inscritos.
download_submission = Descargar el envío
submit_heading = Envíelo al registro
done_heading = Su envío está listo
submit_button = Enviar
receipt_heading = Recibo
receipt_kept = El registro guarda este recibo como asiento { $entry }.
nothing_heading = No hay nada que enviar
submission_copy = Una copia para sus archivos.
submission_purpose = Envíe este archivo, submission.txt, a la Oficina tal como está. No lo abra y lo guarde con Excel.
download_held_back = Descargar las filas retenidas
held_back_purpose = { $count ->
        [one] { $count } fila no se envía
       *[other] { $count } filas no se envían
    }. Haga las correcciones en su sistema de licencias, o hágalas en este libro y prepárelo después.
download_profile = Descargar el perfil
profile_purpose = Guárdelo para el mes que viene: contiene sus respuestas y ningún dato de barcos.
report_purpose = Qué ha pasado con cada fila, con todas las reparaciones y advertencias.
start_again = Terminar y borrar los archivos de este navegador
prepare_page_title = Preparar un envío
personal_not_shown = no se muestra: pueden ser datos personales
confirm_omissions = Sí, enviar estos barcos sin los datos de contacto erróneos ({ $count })
warnings_intro = Estos barcos se envían, pero un valor parece dudoso. Si es erróneo, corríjalo en su exportación.
new_columns = Su perfil no conoce estas columnas, así que compruebe si deben enviarse: { $headings }
listed_as = Inscrito:
same_ship_button = Es { $ship }
new_ship_button = Es un barco nuevo
same_or_new_heading = ¿Es un barco inscrito o uno nuevo?
namesakes_heading = Altas nuevas, aunque un barco inscrito tiene el nombre
join_intro = Nada en la exportación los relaciona: indique un MMSI o distintivo de llamada de cada uno. La fila conserva entonces los contactos del barco inscrito.
join_new_label = En la exportación
join_listed_label = En la lista
join_button = Son el mismo barco
decided_same_ship = la fila con { $new } es el barco inscrito con { $listed }
decided_new_ship = la fila con { $new } es un barco nuevo
not_sent_but_read = No se envía, pero se lee como
key_is = Las filas con el mismo `{ $column }` son un mismo barco.
valid_from_is = Una fila está vigente desde su `{ $column }`.
valid_until_is = Una fila es baja después de su `{ $column }`.
date_order_label = ¿Cómo se escriben las fechas?
day_first = Primero el día: 31/03/2026
month_first = Primero el mes: 03/31/2026
valid_on_label = Las licencias deben ser válidas el
grace_label = Días que se mantiene un barco tras vencer su última licencia
change_in_tables = Si no es correcto, cambie abajo el uso de la columna.
key_and_dates_heading = ¿Es correcto?
conditions_heading = Tomar un campo solo de algunas filas
conditions_hint = Una columna puede contener varias clases de valores, como los números de radiobalizas y de terminales Inmarsat.
condition_field = Tomar el campo
condition_source = de la columna
condition_column = cuando la columna
condition_value = contiene
country_code_label = Indicativo de país para los teléfonos que no lo llevan, por ejemplo 34
table_heading = La tabla { $name }
links_label = Los enlaces del mes pasado
links_hint = Si su exportación trae el número de barco propio del sistema, siguen a cada barco a través de cualquier cambio.
download_links = Descargar los enlaces
links_purpose = Guarde este archivo y entréguelo en el paso 1 el mes próximo. Recuerda qué barco inscrito es cada clave.
download_new_list = Descargar la nueva lista
new_list_purpose = La lista tal como quedará una vez aceptado el envío. Úsela el mes próximo si no tiene otra.
drop_export = Suelte aquí sus archivos: Excel, OpenDocument, CSV, JSON o texto, también en zip
tables_heading = Compruebe cómo se leen sus tablas
is_sent_as = Se usa como
condition_lacks_part = una regla que toma un campo solo de algunas filas necesita el campo y las dos columnas. No se ha tomado: introdúzcala de nuevo
only_first_identified = Solo se muestran los primeros { $most } valores.
country_code_hint = Números sin indicativo: { $count }. Un centro de salvamento extranjero no puede marcarlos. Un propietario puede vivir en otro país, así que no se añade ningún indicativo si usted no lo indica.
give_country_code = Sí, darles este indicativo
spell_by_hand = Transcribiré cada nombre yo mismo
rows_under_title_current = Las filas bajo ese título también están vigentes
as_in_greece = Como en los pasaportes griegos
as_in_bulgaria = Como en los pasaportes búlgaros
as_in_ukraine = Como en los pasaportes ucranianos
as_in_russia = Como en los pasaportes rusos
one_edition_no_changes = Una sola edición no muestra cambios ni números liberados antes de ella. Añada las ediciones anteriores si las tiene.
too_many_numbers = pida como máximo { $most } números cada vez
numbers_box_label = ¿Puedo usar este número? Escriba un MMSI o pegue una lista
choose_for_free_numbers = Elija una administración o un MID para obtener números libres.
taken_and_heard_title = Números asignados o en el aire
taken_and_heard_intro = Un número puede estar en uso sin figurar en la lista. Indique una tabla con una columna de MMSI, o un número por línea.
taken_label = Números asignados
heard_label = Números oídos, por ejemplo en datos AIS
heard_on_label = Oídos el, salvo que lo digan los nombres de los archivos
since_label = Solo lo nuevo después del
start_label = Números libres a partir de este MMSI
next_label = Cuántos números libres mostrar
published_label = Fechas de publicación de la Lista V, si los archivos no son ediciones
number_of_another_administration = { $mmsi } no está en un MID de { $administration }
file_changed_since_chosen = { $file } ha cambiado desde que lo eligió; elíjalo de nuevo
files_as_chosen = Esto se basa en { $names }, según su estado en el momento de elegir. Tras cualquier cambio, elija de nuevo. Varios archivos deben elegirse a la vez.
register_not_asked = Aquí solo cuentan estas ediciones. Un número puede haberse notificado o reservado después: la página Números consulta el registro.
heard_file_undated = { $file }: su nombre no da ninguna fecha; indique el día en que se oyeron sus números
    .command = { $file }: su nombre no da ninguna fecha; añada heard_on
download_as_it_is = Descargar todas las fichas tal como están, sin reparaciones
rows_cannot_be_written = { $count ->
        [one] { $count } fila no puede
       *[other] { $count } filas no pueden
    } escribirse como notificación. Corrija primero los errores, para que no falte ningún barco
decided_omit = { $field }: se omite el valor erróneo, y se conserva el de la lista si es correcto.
decided_keep_listed = { $field }: se conserva el valor de la lista.
decided_replace = { $field }: { $faulty } pasa a ser { $value }.
decided_empty = { $field }: se borra { $faulty }.
decided_hold = Retenidas: { $what }
decided_pass_over = Ignoradas: { $what }
holds_this_month = { $decision } Para { $count ->
        [one] { $count } fila
       *[other] { $count } filas
    }, solo este mes.
holds_for_good = { $decision } Para todos los barcos, y el perfil lo recuerda.
last_button = Hacerlo todos los meses
keep_listed_button = Conservar el valor de la lista { $count ->
        [one] en { $count } barco
       *[other] en { $count } barcos
    }
keep_value_button = Conservar «{ $value }», como en la lista
pass_over_button = Ignorar estas filas
rows_have_value = { $count } filas contienen { $value }.
rows_have_no_value = { $count } filas no tienen valor.
correct_all_alike = Corregir las { $count }
empty_all_alike = Borrarlo en las { $count }
now_suppresses = { $place } retira ahora su barco de la lista.
rows_held_by_you = Usted retiene { $count ->
        [one] { $count } fila
       *[other] { $count } filas
    }.
decision_undone = Se ha deshecho esa decisión.
your_decisions = Sus decisiones
compared_with_dated_list = La exportación se compara con la lista { $file }, del { $date }, que tiene { $count ->
        [one] { $count } barco
       *[other] { $count } barcos
    }.
compared_with_list = La exportación se compara con la lista { $file }, que tiene { $count ->
        [one] { $count } barco
       *[other] { $count } barcos
    }.
list_is_the_export = { $file } se ha indicado como exportación y también como lista
export_older_than_list = la exportación es del { $date } y la lista del { $list }: puede que la exportación sea antigua, o que estén intercambiadas
list_is_old = la lista { $file } es del { $date }. Si se ha enviado algo desde entonces, elija la lista más reciente
check_the_files = ¿Son estos los archivos correctos?
choose_other_files = Elegir otros archivos
confirm_files = Sí, son los archivos correctos
profile_has_other_columns = el perfil { $file } se hizo para una exportación con otras columnas.
profile_of_other_administration = el perfil { $file } es de la administración { $symbol }, y estos barcos son de otra.
file_is_no_profile = { $file } no es un perfil guardado en el paso 5.
profile_fault_on_line = { $file } no sirve como perfil, a causa de su línea { $line }.
file_is_no_list = no se puede leer la lista. Puede que sea una exportación u otro archivo. { $cause }
go_on_without_file = Continuar sin ese archivo
use_it_all_the_same = Usarlo de todos modos
are_these_ship_types = ¿Son tipos de barco?
column_may_hold_types = Para grandes categorías (mercante, pesca, recreo), elija «{ $general }». Para tipos como remolcador o petrolero, elija «{ $individual }». Después se le pedirán sus códigos de la UIT.
form_intro = Lleve aquí sus barcos si no tiene una base de datos. Abra la lista del mes pasado, o empiece de cero. Añada, modifique y suprima barcos, y descargue el envío y la nueva lista.
form_list_label = Lista del mes pasado
form_list_hint = La nueva lista que descargó aquí, o sus barcos tal como figuran en la UIT.
form_list_purpose = Es su registro. Guárdela, y ábrala aquí el mes que viene.
list_opened = { $file } está abierto, con { $count ->
        [one] { $count } barco
       *[other] { $count } barcos
    }.{ $has_done ->
        [yes] {" "}Cambios que ya contiene y que no hay que enviar: { $done }.
       *[no] {""}
    }
list_lacks_contacts = Esta lista no tiene contactos de emergencia. Un barco modificado se envía completo: vuelva a escribir sus contactos, o se borrarán los de la Oficina.
typing_discarded = Lo que escribió no se ha guardado.
added_file = { $ship } se ha guardado.
will_be_suppressed = { $ship } se retirará de la lista. Puede deshacerlo más abajo.
change_taken_back = No se envía nada para { $ship }.
nothing_to_download = todavía no hay ningún cambio que enviar
mend_changes_first = uno de los cambios de abajo tiene un error. Modifíquelo o quítelo primero
new_list_needs_list = una modificación o una supresión solo da una nueva lista si está abierta la del mes pasado
changes_so_far = Para enviar: { $count ->
        [one] { $count } barco
       *[other] { $count } barcos
    }
discard_unsaved = No ha descargado todo este trabajo. ¿Eliminarlo de todos modos?
will_be_written = Se enviará como { $value }.
will_be_left_empty = Se enviará vacío.
edit_heading = Modificar { $ship }
new_ship_heading = Añadir un barco
add_to_file = Guardar el barco
save_ship_button = Guardar los cambios
cancel_button = Cancelar
clear_button = Borrar
edit_button = Modificar
record_would_empty = Esta ficha sustituye a la de la lista, y deja a los centros de salvamento sin: { $fields }.
fill_in_or_confirm = Rellene lo que el barco aún tenga, o confirme.
empty_them_button = Sí, dejarlos vacíos
change_is_stale = Este cambio se hizo en otra lista, y el barco figura de otro modo en la que está abierta. Deshágalo y vuelva a hacerlo.
needs_script = Esta página necesita JavaScript. La página Comprobar funciona sin él.
put_back_button = Restablecerlo
join_heading = Si un barco de la lista tiene a la vez otro nombre y otras identidades
check_intro = Encuentre todos los fallos de un envío antes de mandarlo. Solo su navegador conserva el archivo.
compare_intro = Vea qué ha cambiado entre las dos últimas ediciones, qué MMSI están libres o pueden reutilizarse, y la ocupación de cada MID. Solo su navegador conserva los archivos.
