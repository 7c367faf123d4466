released_and_waiting = { $mmsi } fue liberado por { $holder } el { $since } y no puede pasar a otro barco { $bar }
looks_like_other_ship = la ficha { $is_another ->
        [yes] parece de un barco distinto de
       *[no] solo comparte el MMSI con
    } { $ship }
changes_made = { $added ->
        [one] { $added } adición
       *[other] { $added } adiciones
    }, { $modified ->
        [one] { $modified } modificación
       *[other] { $modified } modificaciones
    }, { $suppressed ->
        [one] { $suppressed } supresión
       *[other] { $suppressed } supresiones
    }
records_rejected = { $records ->
        [one] { $records } ficha rechazada
       *[other] { $records } fichas rechazadas
    }
applied = Aplicado: { $changes }.
would_be_applied = Se aplicaría: { $changes }.
nothing_applied_because_submission = No se aplica nada, porque el envío tiene errores.
not_applied_because_errors = No se aplicaría, porque tiene errores.
record_finds_more_than = la ficha corresponde a más de una estación: { $list }
may_been_suppressed_already = Puede que ya se haya suprimido.
new_station_takes_after = Una estación nueva lleva una A. Si el distintivo de llamada ha cambiado, indique el anterior en el campo 22.
no_station_list_mmsi = ninguna estación de la lista tiene este MMSI o distintivo de llamada
identity_held = el valor { $other_field } ({ $field }) ya lo tiene { $ship }
change_station_send_m = Para cambiar esa estación, envíe una M. Otro barco necesita una identidad propia.
imo_number_held = el número OMI { $ship_number } ya lo tiene { $ship }
after_change_flag_old = Tras un cambio de bandera, la administración anterior debe suprimir el barco.
stands_line_list_cannot = { $mmsi } aparece en una línea ilegible de la lista
line_must_mended_first = La sustituye una ficha con este MMSI y el nombre o el distintivo de llamada de esa línea.
choose_another_number_if = Elija otro número. Si es el mismo barco, indique su nombre o distintivo de llamada anterior.
passes_another_ship_from = { $mmsi } pasa a otro barco desde { $holder }, que lo deja en la línea { $line }
station_another_administration = la estación, { $ship }, es de otra administración
change_flag_old_administration = En un cambio de bandera, la administración anterior envía una S y la nueva, una A.
record_empties = la ficha vacía { $list }
m_replaces_whole_record = Una M sustituye toda la ficha, así que repita lo que no haya cambiado.
station_already_these_particulars = la estación ya tiene estos datos
if_same_ship_give = Si es el mismo barco, indique su nombre o distintivo de llamada anterior. Si no, necesita identidades propias.
station_identity = la estación con esta identidad es { $ship }
check_identity_gives_station = Compruebe la identidad. Una S indica el nombre actual o anterior de la estación.
half_of_a_change = { $place } vuelve a añadir este barco y se rechaza, así que tampoco se suprime
send_both_again = Corrija esa ficha y vuelva a enviar las dos.
value_held = { $ship } figura con { $value } en { $field }
confirm_number_is_free = Confirme que el barco ya no lo usa.
mmsi_in_beacon = { $mmsi } está en la radiobaliza de una estación inscrita, y su último titular fue { $holder }
mmsi_of_damaged_record = { $mmsi } puede seguir siendo el MMSI de { $holder }, cuyo campo 4 está dañado
mend_that_station = Elija otro número, o corrija primero esa estación.
mmsi_left_in_fall = { $mmsi } salió de la lista con { $holder }, en una caída brusca del número de estaciones
mmsi_of_undone_entry = { $mmsi } se asignó a { $holder } en un asiento que se deshizo
second_station = las identidades de la ficha corresponden a { $first }, pero { $value } es de { $second }
check_identities = Compruebe el MMSI y el distintivo de llamada.
mass_suppression = el archivo suprime { $suppressed } de las { $listed } estaciones de { $symbol }
confirm_all_gone = Confirme que todos estos barcos son bajas.
suppression_identity = { $ship } figura con { $listed }, no con { $value }
may_be_replacement = Puede que el barco al que se refiere ya sea baja y que este sea su sustituto.
passes_from_suppressed = { $mmsi } pasa a otro barco desde { $holder }, que lo deja en este envío
addition_inherits_nothing = Un A no conserva nada de la ficha suprimida, así que repita lo que no ha cambiado.
mmsi_under_new_name = { $mmsi } fue liberado por { $holder }, que tenía este distintivo de llamada pero otro nombre
applied_in_part = Aplicado en parte: { $changes }.
