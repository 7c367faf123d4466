lacking_editions = { $count ->
        [one] una edición más
       *[other] dos ediciones
    }
before_day = antes del { $day }
before_day_and_editions = antes del { $day }, ni antes de { $editions } sin él
dated_after_today = tiene fecha del { $date }, posterior a hoy; para consultar otra fecha, elija el día para el que quiere la respuesta
    .command = tiene fecha del { $date }, posterior a hoy; para consultar otra fecha, añada --as-of DATE
free_numbers_proposed_one = elija un MID o una administración para obtener números libres
    .command = los números libres se proponen para un MID o una administración; añada --mid o --administration
knows_only_editions_given = un número puede estar asignado o en el aire sin figurar en la lista; añada los números asignados u oídos, o compruebe cada uno
    .command = un número puede estar asignado o en el aire sin figurar en la lista; añada --taken y --heard, o compruebe cada uno
same_date = { $other } y { $name } tienen la misma fecha, { $date }
dated_before_add_editions = { $name } tiene fecha del { $date }, anterior a { $other }; añada las ediciones por orden de fecha
edition_holds_no_record = la edición no contiene ninguna ficha, con lo que todos los números parecerían libres
no_record_mmsi_allocated = { $name }: ninguna ficha tiene un MMSI con un MID atribuido
nothing_dated_before_nothing = no hay nada con fecha del { $date } o anterior, así que no se sabe nada de ese día
status_eligible_waiting_not = el estado debe ser `eligible` o `waiting`, no { $status }
knows_only_files_given = estos números están libres según la lista y los archivos indicados
kind_not_in_list_v = la Lista V no contiene el número de { $kind }, así que solo los números asignados que usted indique y las reservas dicen cuáles están libres
    .command = la Lista V no contiene el número de { $kind }, así que solo --taken y las reservas dicen cuáles están libres
only_so_many_free = solo { $numbers ->
        [one] { $numbers } número así está libre
       *[other] { $numbers } números así están libres
    }
heard_after_today = tiene fecha de { $date }, posterior a hoy
since_after_as_of = nada puede ser nuevo desde el { $since }, que es posterior al { $as_of }
unknown_mids_left_out = { $name }: { $count ->
        [one] se omite { $count } número
       *[other] se omiten { $count } números
    }, porque las tablas no conocen el MID: { $mids }
    .command = { $name }: { $count ->
        [one] se omite { $count } número
       *[other] se omiten { $count } números
    }, porque las tablas no conocen el MID: { $mids }; --tables puede añadirlo
no_such_kind = un tipo es { $kinds }, no { $name }
start_outside_selection = { $from } no es del tipo, del MID o de la administración elegidos, o su MID no está atribuido
administration_has_no_mid = { $administration } no tiene ningún MID
mid_of_another_administration = el MID { $mid } no pertenece a { $administration }
not_an_assigned_number = { $value } no es un MMSI que asigne una administración; escriba las nueve cifras
give_a_number = indique al menos un MMSI
kind_not_assigned = ninguna administración asigna el número de { $kind }
answer_invalid = { $value } no puede asignarse: { $cause }.
answer_verdict = A fecha de { $date }, el MMSI { $mmsi } { $is_free ->
        [yes] está libre.
       *[no] no está libre.
    }
answer_in_use = Lo tiene { $holder }.
answer_in_beacon = Lo tuvo { $holder }, y una identificación de radiobaliza de la lista lo contiene.
answer_on_unreadable_line = Figura en una línea ilegible de la lista, por lo que cuenta como en uso.
answer_of_damaged_record = Pertenece a { $holder }, que figura en la lista con un MMSI dañado.
answer_never_listed = No figura en ninguna de las listas consultadas.
answer_last_holder = Su último titular fue { $holder }, y no figura en la lista desde el { $since }.
answer_no_edition_since = Desde entonces no se ha publicado ninguna edición.
answer_editions_without = { $count ->
        [one] Falta en la edición del { $dates }.
       *[other] Falta en las ediciones del { $dates }.
    }
answer_many_editions_without = Falta en { $count } ediciones, de las que las dos primeras son las del { $first } y del { $second }.
answer_clause = La Recomendación UIT-R { $recommendation }, Anexo 3, permite la reutilización tras dos ediciones sucesivas de la Lista V sin el número, o tras dos años, si este plazo es mayor.
answer_clause_of_2003 = La Recomendación UIT-R M.585-3, Anexo 2, permite la reutilización tras dos ediciones sucesivas sin el número, o tras cinco años, si este plazo es mayor.
answer_eligible_since = Ese plazo terminó el { $day }.
answer_waiting = No puede reutilizarse { $bar }.
answer_looks_made_up = Parece un ajuste de fábrica, por lo que sería mejor otro número.
caution_taken = Figura entre los números asignados.
caution_heard = Se oyó en el aire el { $day }.
caution_reserved = Lo reservó { $by } el { $date }, para { $purpose }.
caution_undone = Una entrada que después se anuló lo dio a un barco, que quizá lo esté usando.
caution_sharp_fall = Salió de la lista en una fuerte caída del número de estaciones de su administración, por lo que su barco quizá siga navegando.
caution_listed_later = Una edición o entrada posterior lo contiene.
caution_group = Llama a todas las estaciones de su tipo en su MID.
caution_unlisted_kind = Es el número de { $kind }, que la Lista V no contiene, así que solo la lista de números asignados puede decirlo.
answers_verdict = A fecha de { $as_of }: libres, { $free } de { $count }.
only_new_since = Solo se indica lo nuevo después del { $since }.
eligible_not_free = { $count ->
        [one] { $count } número reutilizable no está libre
       *[other] { $count } números reutilizables no están libres
    }; la última columna dice por qué
answer_none_of_kind_taken = Pero la Lista V no contiene el número de { $kind }, y entre los números asignados indicados no hay ninguno en este MID: compruebe que estén completos.
