released_and_waiting = { $mmsi } a été libéré par { $holder } le { $since } et ne peut pas passer à un autre navire { $bar }
looks_like_other_ship = la fiche { $is_another ->
        [yes] semble décrire un autre navire que
       *[no] n'a que son MMSI en commun avec
    } { $ship }
changes_made = { $added ->
        [one] { $added } ajoutée
       *[other] { $added } ajoutées
    }, { $modified ->
        [one] { $modified } modifiée
       *[other] { $modified } modifiées
    }, { $suppressed ->
        [one] { $suppressed } supprimée
       *[other] { $suppressed } supprimées
    }
records_rejected = { $records ->
        [one] { $records } fiche rejetée
       *[other] { $records } fiches rejetées
    }
applied = Soumission appliquée : { $changes }.
would_be_applied = La soumission serait appliquée : { $changes }.
nothing_applied_because_submission = Rien n'est appliqué, car la soumission contient des erreurs.
not_applied_because_errors = La soumission ne serait pas appliquée, car elle contient des erreurs.
record_finds_more_than = la fiche correspond à plusieurs stations : { $list }
may_been_suppressed_already = Elle a peut-être déjà été supprimée.
new_station_takes_after = Une nouvelle station prend un A. Après un changement d'indicatif d'appel, indiquez l'ancien dans le champ 22.
no_station_list_mmsi = aucune station de la liste n'a ce MMSI ou cet indicatif d'appel
identity_held = l'identité { $other_field } ({ $field }) est détenue par { $ship }
change_station_send_m = Pour modifier cette station, envoyez un M. Un autre navire doit avoir sa propre identité.
imo_number_held = le numéro OMI { $ship_number } est détenu par { $ship }
after_change_flag_old = Après un changement de pavillon, l'ancienne administration doit supprimer le navire.
stands_line_list_cannot = { $mmsi } figure sur une ligne illisible de la liste
line_must_mended_first = Une fiche portant ce MMSI et le nom ou l'indicatif d'appel de cette ligne la remplace.
choose_another_number_if = Choisissez un autre numéro. Si c'est le même navire, indiquez son ancien nom ou son ancien indicatif d'appel.
passes_another_ship_from = { $mmsi } passe à un autre navire, alors que { $holder } l'abandonne à la ligne { $line }
station_another_administration = la station, { $ship }, relève d'une autre administration
change_flag_old_administration = Lors d'un changement de pavillon, l'ancienne administration envoie un S et la nouvelle un A.
record_empties = la fiche vide ce qui suit : { $list }
m_replaces_whole_record = Un M remplace toute la fiche : répétez donc ce qui n'a pas changé.
station_already_these_particulars = la station a déjà ces caractéristiques
if_same_ship_give = Si c'est le même navire, indiquez son ancien nom ou son ancien indicatif d'appel. Sinon, il lui faut ses propres identités.
station_identity = la station qui a cette identité est { $ship }
check_identity_gives_station = Vérifiez l'identité. Un S indique le nom ou l'ancien nom de la station.
half_of_a_change = la { $place } ajoute à nouveau ce navire et elle est rejetée : il n'est donc pas supprimé non plus
send_both_again = Corrigez cette fiche, et renvoyez les deux.
value_held = { $ship } est inscrit avec { $value } dans le { $field }
confirm_number_is_free = Confirmez que le navire ne l'utilise plus.
mmsi_in_beacon = { $mmsi } est codé dans la balise d'une station inscrite, et son dernier titulaire était { $holder }
mmsi_of_damaged_record = { $mmsi } est peut-être encore le MMSI de { $holder }, dont le champ 4 est endommagé
mend_that_station = Choisissez un autre numéro, ou corrigez d'abord cette station.
mmsi_left_in_fall = { $mmsi } a quitté la liste avec { $holder }, lors d'une forte baisse du nombre de stations
mmsi_of_undone_entry = { $mmsi } a été assigné à { $holder } par une entrée qui a été annulée
second_station = les identités de la fiche désignent { $first }, mais { $value } appartient à { $second }
check_identities = Vérifiez le MMSI et l'indicatif d'appel.
mass_suppression = le fichier supprime { $suppressed } des { $listed } stations de { $symbol }
confirm_all_gone = Confirmez que ces navires sont tous sortis de la flotte.
suppression_identity = { $ship } est inscrit avec { $listed }, et non { $value }
may_be_replacement = Le navire visé a peut-être déjà été supprimé, et celui-ci serait son remplaçant.
passes_from_suppressed = { $mmsi } passe à un autre navire, alors que { $holder } l'abandonne dans cette soumission
addition_inherits_nothing = Un A ne garde rien de la fiche supprimée : répétez ce qui n'a pas changé.
mmsi_under_new_name = { $mmsi } a été libéré par { $holder }, qui avait cet indicatif d'appel mais un autre nom
applied_in_part = Appliqué en partie : { $changes }.
