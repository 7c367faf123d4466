stays_since_row_may_be_it = { $ship } n'est pas supprimé, car la { $place } est peut-être ce navire
stays_since_uncertain = { $ship } n'est pas supprimé : la { $place } est marquée comme retirée et porte son identité, mais il n'est pas certain que ce soit ce navire
row_is_hidden = la ligne est masquée, filtrée ou barrée
show_or_delete_row = Supprimez-la si le navire est sorti de la flotte ; sinon, affichez-la.
    .command = Supprimez-la si le navire est sorti de la flotte. S'il est en service, affichez-la ou ajoutez --keep-all.
identity_on_other_row = la { $place } porte aussi l'identité { $value } ({ $field })
identity_on_differing_row = la { $place } porte aussi l'identité { $value } ({ $field }), et diffère sur : { $fields }
keep_right_row = Corrigez l'identité de l'une des deux, ou ne gardez que la ligne correcte.
value_is_the_lists = Cette valeur vient de la liste, car l'export n'en a pas pour ce champ. Indiquez la bonne, ou omettez-la.
    .command = Cette valeur vient de la liste, car l'export n'en a pas pour ce champ. Indiquez la bonne dans une colonne, ou omettez-la avec --omit-faulty.
whole_fleet_needs_list = sans liste, rien ne peut être supprimé
    .command = --whole-fleet exige une liste : ajoutez --against ou --register
whole_fleet_of_whom = il contient des lignes de { $count ->
        [one] { $count } administration
       *[other] { $count } administrations
    } : indiquez celle dont c'est toute la flotte
    .command = il contient des lignes de { $count ->
        [one] { $count } administration
       *[other] { $count } administrations
    } : indiquez celle dont c'est toute la flotte, avec --administration
cannot_be_suppressed = { $ship } ne peut pas être supprimé : { $cause }
list_has_unreadable = { $file } contient { $count ->
        [one] { $count } ligne illisible
       *[other] { $count } lignes illisibles
    }, la première étant la ligne { $line } ; un navire qui s'y trouve compte comme non inscrit
export_has_no_rows = il ne contient aucun navire : l'export a peut-être échoué
every_row_withdrawn = { $cause } ; tous les navires compteraient donc comme retirés
    .command = { $cause } ; tous les navires compteraient donc comme retirés. Si c'est voulu, ajoutez --force
fleet_on_other_sheet = ce n'est peut-être pas toute la flotte : { $cause }
    .command = ce n'est peut-être pas toute la flotte : { $cause }. Si elle est complète, désignez sa seule feuille avec --sheet
held_back_rows_no_fleet = ce sont les lignes mises en attente, et non toute la flotte
too_many_suppressed = { $count } des { $listed } stations de { $symbol } seraient supprimées, ce qui fait penser à un export tronqué
    .command = { $count } des { $listed } stations de { $symbol } seraient supprimées, ce qui fait penser à un export tronqué ; si elles sont toutes sorties de la flotte, ajoutez --force
foreign_rows_with_own_identity = { $places } : { $count ->
        [one] cette ligne a une identité de { $symbol } mais un autre pavillon, et n'est pas notifiée
       *[other] ces lignes ont une identité de { $symbol } mais un autre pavillon, et ne sont pas notifiées
    }
taken_for_new_name = la ligne n'a que son MMSI en commun avec { $ship }, et elle est prise pour ce navire sous un nouveau nom
other_ship_needs_number = Si c'est un autre navire, il lui faut un autre MMSI.
answer_finds_no_one_row = une réponse cite { $identity }, mais { $count ->
        [0] aucune ligne en service ne porte
       *[other] { $count } lignes en service portent
    } ce MMSI ou cet indicatif d'appel
answer_finds_no_one_station = une réponse cite { $identity } comme inscrit, mais { $count ->
        [0] aucune de vos stations ne porte
       *[other] { $count } de vos stations portent
    } ce MMSI ou cet indicatif d'appel
answered_twice = deux réponses différentes citent le navire qui porte { $identity }
answer_not_needed = la réponse pour { $identity } n'est pas utilisée : la liste contient déjà la { $place } avec ce nom et ces identités
answer_names_taken_station = une réponse cite { $ship } comme inscrit, mais la { $place } est ce navire, avec son nom et ses identités
answer_crosses_flags = une réponse relie la { $place } à { $ship }, mais un navire venu d'un autre pavillon est ajouté et n'hérite de rien
column_may_have_slipped = { $count } navires se prennent mutuellement leur valeur de : { $field }. Vérifiez que cette colonne n'a pas glissé ni été triée seule
added_beside_namesake = la ligne est ajoutée comme nouveau navire, bien que { $ship } porte son nom et n'ait pas de ligne en service
added_without_namesakes_values = la ligne est ajoutée comme nouveau navire, et n'hérite pas de { $ship }, qui porte son nom et n'a pas de ligne en service : { $fields }
say_if_same_ship = S'il s'agit d'un seul navire, indiquez-le.
    .command = S'il s'agit d'un seul navire, ajoutez --same-ship.
new_owner_keeps_contacts = le navire a un nouveau propriétaire, mais garde les valeurs inscrites de : { $fields }
ask_new_owner = Demandez un contact au nouveau propriétaire, et indiquez-le dans une colonne.
identity_of_staying_station = l'identité { $value } ({ $field }) appartient à { $ship }, qui reste inchangé tant qu'une autre ligne est retenue
settle_other_row_first = Réglez d'abord les autres lignes retenues.
contested_by_tie = la ligne est peut-être { $ship }, mais une autre ligne ou station convient tout aussi bien
contested_by_withdrawn_row = la ligne est peut-être { $ship } sous un nouveau nom, mais la { $place } retire ce navire
contested_by_row = la ligne est peut-être { $ship } sous un nouveau nom, mais la { $place } porte le nom de ce navire
contested_by_station = la ligne est peut-être { $ship } sous un nouveau nom, ou { $other } avec une nouvelle identité
contested_namesake = la ligne est peut-être { $ship } avec une nouvelle identité, mais la { $place } porte l'identité de ce navire
contested_without_other_rows = la ligne est peut-être { $ship } sous un nouveau nom, ce qu'un fichier de lignes retenues ne permet pas d'établir
say_same_or_new_ship = Indiquez de quel navire inscrit il s'agit, ou qu'il est nouveau.
    .command = Indiquez de quel navire inscrit il s'agit avec --same-ship, ou qu'il est nouveau avec --new-ship.
say_same_ship_or_change_identity = S'il s'agit du navire inscrit, indiquez-le. Un autre navire doit avoir sa propre identité.
    .command = S'il s'agit du navire inscrit, ajoutez --same-ship. Un autre navire doit avoir sa propre identité.
passed_over_row_is_listed = la { $place } est prise pour un titre ou un total, mais c'est peut-être { $ship } ; donnez-lui son identité, ou supprimez-la
suppressed_by_imo_number = { $ship } est supprimé, bien que la { $place } n'ait en commun que son numéro OMI ; vérifiez ce numéro
stays_while_new_ship_waits = { $ship } n'est pas supprimé tant que la { $place } est retenue. D'ici là, gardez sa ligne retirée dans l'export, sinon cette ligne serait prise pour lui
renamed_beside_namesake = { $ship } reçoit un nouveau nom de la { $place }, qui porte ses identités, bien que la { $other } porte son nom. Si cette ligne est le navire inscrit, indiquez-le
    .command = { $ship } reçoit un nouveau nom de la { $place }, qui porte ses identités, bien que la { $other } porte son nom. Si cette ligne est le navire inscrit, ajoutez --same-ship
free_identity_first = Donnez au navire sa propre identité, ou retirez dans le même export le navire qui porte celle-ci.
value_in_place = { $value } à la { $place }
key_has_values = la clé { $key } a { $values }
make_rows_agree = Corrigez les lignes pour qu'elles concordent, ou clôturez celle qui est périmée.
row_has_no_key = la ligne n'a pas de clé
give_row_its_key = Donnez-lui la clé de son navire, ou supprimez-la.
key_has_no_ship = aucune ligne de clé { $key } n'a de nom ni d'identité
add_ship_or_delete_rows = Ajoutez le navire à l'export, ou supprimez ces lignes.
    .command = Ajoutez le navire à l'export, ou supprimez ces lignes. Pour ignorer toutes ces lignes, ajoutez --allow key-without-ship.
key_not_in_table = la table { $name } dit quels navires sont en service, et n'a pas de ligne de clé { $key }
give_ship_a_row = Ajoutez-y une ligne pour ce navire, en service ou retirée.
key_on_unreadable_row = la { $place } porte aussi la clé { $key }, et est illisible
mend_that_row = Corrigez cette ligne.
contested_by_key = la clé de la ligne était celle de { $ship }, mais elle porte le nom et une identité de { $other }
keys_point_elsewhere = { $count } navires sur { $all } ont une autre clé que celle retenue dans les liens, comme après un changement de système de licences. Si les clés sont nouvelles, recommencez sans le fichier de liens ; sinon, vérifiez la colonne de la clé
links_need_key = les liens exigent une clé, et aucune colonne n'en est une
    .command = --links exige une clé : ajoutez --key COLONNE
not_a_links_file = ce n'est pas un fichier de liens écrit par listv
links_version = le fichier de liens a la version { $version }, et ce listv ne connaît que la { $known } ; utilisez un listv plus récent
links_changed = le fichier de liens a été modifié depuis son écriture ; utilisez-en une copie, ou recommencez sans lui
links_line_damaged = la ligne { $line } du fichier de liens est endommagée ; utilisez-en une copie, ou recommencez sans lui
links_cut_off = le fichier de liens est tronqué ; utilisez-en une copie, ou recommencez sans lui
ships_with_surplus = navires ayant plusieurs contacts ou balises, dont un seul est envoyé : { $count }
ships_without_row_in_table = navires sans ligne dans la table { $name }, qui gardent les valeurs inscrites de ses champs : { $count }
may_be_key = la colonne { $column } est peut-être la clé du navire, qui réunit les lignes d'un même navire
    .command = la colonne { $column } est peut-être la clé du navire, qui réunit les lignes d'un même navire : ajoutez --key "{ $name }"
write_a_if_current = si le navire est en service et que ces valeurs sont les siennes, écrivez A dans la première colonne
correct_in_export = cette ligne n'est qu'une partie d'un navire : corrigez-la dans l'export, et supprimez-la ici
stations_without_row = stations inscrites qui ne correspondent à aucune clé, et qui restent : { $count } ({ $ships })
    .command = stations inscrites qui ne correspondent à aucune clé, et qui restent : { $count } ({ $ships }). Si l'export contient tous les navires, ajoutez --whole-fleet ; si l'un a changé de nom et d'identités, ajoutez --same-ship
guess_would_rename = l’orthographe du nom n’est qu’une supposition, et diffère du nom inscrit { $listed }
spell_name_yourself = Écrivez le nom en lettres latines, comme dans les papiers du navire.
name_would_be_unknown = ce n’est pas un nom, et il remplacerait le nom inscrit { $listed }
unusable_would_replace = la valeur ne peut pas être composée, et remplacerait un numéro inscrit
mend_or_omit = Donnez le numéro en chiffres, ou omettez les valeurs fautives, ce qui conserve les valeurs inscrites.
    .command = Donnez le numéro en chiffres, ou conservez le numéro inscrit avec --omit-faulty { $field }.
file_stops_in_value = le fichier s’arrête au milieu de cette valeur
export_again_or_end_line = Exportez à nouveau le fichier. Si la valeur est juste, ajoutez une fin de ligne après elle.
cut_off_is_no_fleet = le fichier s’arrête au milieu de { $place } ; ce n’est donc peut-être pas toute la flotte. Exportez-le à nouveau ; si cette ligne est juste, ajoutez une fin de ligne après elle
list_has_no_own_station = { $file } ne contient aucune station de cette administration ; ce n’est peut-être pas le bon fichier
export_undoes_changes = navires qui reprendraient leur ancien nom ou indicatif d’appel : { $count }. L’export est peut-être ancien
which_spelling = Comment transcrire en lettres latines les noms grecs ou cyrilliques ?
which_country_code = Les numéros de téléphone sans indicatif de pays sont-ils tous du même pays ?
numbers_lack_country_code = numéros de téléphone auxquels manque peut-être l’indicatif de pays : { $count }
    .command = numéros de téléphone auxquels manque peut-être l’indicatif de pays : { $count }. S’ils sont tous du même pays, donnez son indicatif avec --country-code
country_has_no_such_number = le pays de ce numéro n’a pas de tels numéros
list_is_empty = la liste { $file } ne contient aucun navire : tous les navires sont donc envoyés comme nouveaux
files_seem_swapped = { $export } ressemble à une liste et { $file } à un export : les deux sont peut-être intervertis
list_has_no_ship_of_export = aucun navire de l'export ne figure dans { $file } : ce n'est peut-être pas la bonne liste
held_back_by_sender = vous avez choisi de mettre cette ligne en attente
sent_as_pairs = { $count ->
        [one] { $count } navire modifié est envoyé
       *[other] { $count } navires modifiés sont envoyés
    } sous forme de suppression puis d'adjonction, car un M ne trouverait pas la station. Le Bureau les compte ainsi
