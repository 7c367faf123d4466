lacking_editions = { $count ->
        [one] { $count } édition
       *[other] { $count } éditions
    } de plus
before_day = avant le { $day }
before_day_and_editions = avant le { $day }, ni avant { $editions } sans ce MMSI
dated_after_today = sa date, le { $date }, est dans le futur ; pour vous placer dans le futur ou le passé, choisissez la date de la réponse
    .command = sa date, le { $date }, est dans le futur ; pour vous placer dans le futur ou le passé, ajoutez --as-of DATE
free_numbers_proposed_one = choisissez un MID ou une administration pour obtenir des numéros libres
    .command = les numéros libres sont proposés pour un MID ou une administration ; ajoutez --mid ou --administration
knows_only_editions_given = un numéro peut être assigné ou en service sans figurer dans la liste ; ajoutez les numéros assignés ou entendus, ou vérifiez chacun
    .command = un numéro peut être assigné ou en service sans figurer dans la liste ; ajoutez --taken et --heard, ou vérifiez chacun
same_date = { $other } et { $name } ont la même date, le { $date }
dated_before_add_editions = { $name } date du { $date }, avant { $other } ; ajoutez les éditions par ordre de date
edition_holds_no_record = l'édition ne contient aucune fiche, ce qui ferait paraître libres tous les numéros
no_record_mmsi_allocated = { $name } : aucune fiche n'a de MMSI dont le MID est attribué
nothing_dated_before_nothing = rien n'est daté du { $date } ou d'avant : on ne sait donc rien de ce jour
status_eligible_waiting_not = le statut est `eligible` ou `waiting`, et non { $status }
knows_only_files_given = ces numéros sont libres d'après la liste et les fichiers donnés
kind_not_in_list_v = la Liste V ne contient pas le numéro d'{ $kind } : seuls les numéros assignés que vous donnez et les réservations indiquent lesquels sont libres
    .command = la Liste V ne contient pas le numéro d'{ $kind } : seuls --taken et les réservations indiquent lesquels sont libres
only_so_many_free = { $numbers ->
        [one] { $numbers } seul numéro de ce type est libre
       *[other] seuls { $numbers } numéros de ce type sont libres
    }
heard_after_today = il est daté du { $date }, ce qui est après aujourd'hui
since_after_as_of = rien ne peut être nouveau depuis le { $since }, qui est après le { $as_of }
unknown_mids_left_out = { $name } : { $count ->
        [one] { $count } numéro est écarté
       *[other] { $count } numéros sont écartés
    }, car les tables ne connaissent pas le MID : { $mids }
    .command = { $name } : { $count ->
        [one] { $count } numéro est écarté
       *[other] { $count } numéros sont écartés
    }, car les tables ne connaissent pas le MID : { $mids } ; --tables peut en ajouter
no_such_kind = un type est { $kinds }, et non { $name }
start_outside_selection = { $from } n'est pas du type, du MID ou de l'administration choisis, ou son MID n'est pas attribué
administration_has_no_mid = { $administration } n'a pas de MID
mid_of_another_administration = le MID { $mid } n'appartient pas à { $administration }
not_an_assigned_number = { $value } n'est pas un MMSI assigné par une administration ; écrivez les neuf chiffres
give_a_number = donnez au moins un MMSI
kind_not_assigned = aucune administration n'assigne le numéro d'{ $kind }
answer_invalid = { $value } ne peut pas être assigné : { $cause }.
answer_verdict = Au { $date }, le MMSI { $mmsi } { $is_free ->
        [yes] est libre.
       *[no] n'est pas libre.
    }
answer_in_use = Il est détenu par { $holder }.
answer_in_beacon = Il a été détenu par { $holder }, et une identification de balise de la liste le contient.
answer_on_unreadable_line = Il figure sur une ligne illisible de la liste, et compte donc comme utilisé.
answer_of_damaged_record = Il appartient à { $holder }, qui figure dans la liste avec un MMSI abîmé.
answer_never_listed = Il ne figure dans aucune des listes consultées.
answer_last_holder = Son dernier titulaire était { $holder }, et il est absent de la liste depuis le { $since }.
answer_no_edition_since = Aucune édition n'a été publiée depuis.
answer_editions_without = { $count ->
        [one] Il est absent de l'édition du { $dates }.
       *[other] Il est absent des éditions du { $dates }.
    }
answer_many_editions_without = Il est absent de { $count } éditions, dont les deux premières sont celles du { $first } et du { $second }.
answer_clause = La Recommandation UIT-R { $recommendation }, Annexe 3, permet la réutilisation après deux éditions successives de la Liste V sans le numéro, ou après deux ans, la durée la plus longue étant retenue.
answer_clause_of_2003 = La Recommandation UIT-R M.585-3, Annexe 2, permet la réutilisation après deux éditions successives sans le numéro, ou après cinq ans, la durée la plus longue étant retenue.
answer_eligible_since = Ce délai a pris fin le { $day }.
answer_waiting = Il ne peut pas être réutilisé { $bar }.
answer_looks_made_up = Il ressemble à un réglage d'usine : un autre numéro serait préférable.
caution_taken = Il figure parmi les numéros assignés.
caution_heard = Il a été entendu en service le { $day }.
caution_reserved = Il a été réservé par { $by } le { $date }, pour { $purpose }.
caution_undone = Une entrée annulée par la suite l'a donné à un navire, qui l'utilise peut-être.
caution_sharp_fall = Il a quitté la liste lors d'une forte baisse du nombre de stations de son administration : son navire navigue peut-être encore.
caution_listed_later = Une édition ou une entrée ultérieure le contient.
caution_group = Il appelle toutes les stations de son type dans son MID.
caution_unlisted_kind = C'est le numéro d'{ $kind }, que la Liste V ne contient pas : seule la liste des numéros assignés permet de trancher.
answers_verdict = Au { $as_of } : libres, { $free } sur { $count }.
only_new_since = Seul ce qui est nouveau après le { $since } est indiqué.
eligible_not_free = { $count ->
        [one] { $count } numéro réutilisable n'est pas libre
       *[other] { $count } numéros réutilisables ne sont pas libres
    } ; la dernière colonne dit pourquoi
answer_none_of_kind_taken = Mais la Liste V ne contient pas le numéro d'{ $kind }, et les numéros assignés qui ont été donnés n'en comptent aucun dans ce MID : vérifiez qu'ils sont complets.
