only_first_findings = seuls les premiers constats de chaque règle sont affichés
    .command = seuls les premiers constats de chaque règle sont affichés ; --all affiche le reste ({ $hidden })
notes_not_listed = { $notes ->
        [one] { $notes } remarque n'est pas affichée
       *[other] { $notes } remarques ne sont pas affichées
    }
    .command = --level note affiche aussi { $notes ->
        [one] { $notes } remarque
       *[other] les { $notes } remarques
    }
submission_title = Soumission { $files }
check_title = Vérification de { $files }
check_verdict = { $records ->
        [one] { $records } fiche
       *[other] { $records } fiches
    } : { $accepted ->
        [one] { $accepted } acceptée
       *[other] { $accepted } acceptées
    }, { $rejected ->
        [one] { $rejected } rejetée
       *[other] { $rejected } rejetées
    }. { $errors ->
        [one] { $errors } erreur
       *[other] { $errors } erreurs
    }, { $warnings ->
        [one] { $warnings } avertissement
       *[other] { $warnings } avertissements
    }.
repairs_would_mend = les réparations sûres corrigeraient { $fixable ->
        [one] { $fixable } constat
       *[other] { $fixable } constats
    } sur { $findings }
    .command = `listv fix` corrigerait { $fixable ->
        [one] { $fixable } constat
       *[other] { $fixable } constats
    } sur { $findings }
first_are_listed = La liste s'arrête aux { $count } premiers.
count_of_errors = { $count ->
        [one] { $count } erreur
       *[other] { $count } erreurs
    }
count_of_warnings = { $count ->
        [one] { $count } avertissement
       *[other] { $count } avertissements
    }
count_of_notes = { $count ->
        [one] { $count } remarque
       *[other] { $count } remarques
    }
contact_data_withheld = Les coordonnées à accès restreint sont remplacées par { $mark }. Pour corriger ce classeur et le transmettre, créez-le en conservant les coordonnées.
    .command = Les coordonnées à accès restreint sont remplacées par { $mark }. Pour corriger ce classeur et le transmettre, créez-le avec --restricted.
still_rejected = { $records ->
        [one] { $records } fiche encore rejetée
       *[other] { $records } fiches encore rejetées
    }, avec { $errors ->
        [one] { $errors } erreur
       *[other] { $errors } erreurs
    }.
    .command = { $records ->
        [one] { $records } fiche encore rejetée
       *[other] { $records } fiches encore rejetées
    }, avec { $errors ->
        [one] { $errors } erreur
       *[other] { $errors } erreurs
    } ; `listv check` en donne le détail.
fix_verdict = { $repairs ->
        [one] { $repairs } réparation
       *[other] { $repairs } réparations
    } dans { $records ->
        [one] { $records } fiche
       *[other] { $records } fiches
    }. { $rest }
diff_verdict = { $added ->
        [one] { $added } ajoutée
       *[other] { $added } ajoutées
    }, { $suppressed ->
        [one] { $suppressed } supprimée
       *[other] { $suppressed } supprimées
    }, { $modified ->
        [one] { $modified } modifiée
       *[other] { $modified } modifiées
    }, { $unchanged ->
        [one] { $unchanged } inchangée
       *[other] { $unchanged } inchangées
    }.
listing_verdict = { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }, { $is_public ->
        [yes] sans
       *[no] avec
    } les coordonnées à accès restreint.
identify_verdict = { $values ->
        [one] { $values } valeur
       *[other] { $values } valeurs
    }, dont { $invalid ->
        [one] { $invalid } non valide
       *[other] { $invalid } non valides
    }.
register_holds = Le registre contient { $stations ->
        [one] { $stations } station
       *[other] { $stations } stations
    }.
stations_found = { $stations ->
        [one] { $stations } station trouvée
       *[other] { $stations } stations trouvées
    } pour { $query }{ $has_more ->
        [yes] , et il y en a d'autres.
       *[no] .
    }
ships_found = { $ships ->
        [one] { $ships } navire trouvé
       *[other] { $ships } navires trouvés
    } pour { $query }{ $has_more ->
        [yes] , et il y en a d'autres.
       *[no] .
    }
count_of_accounts = { $count ->
        [one] { $count } compte
       *[other] { $count } comptes
    }.
restricted_shown = Des champs à accès restreint ont été affichés { $count } fois.
editions_listed = { $count ->
        [one] { $count } édition
       *[other] { $count } éditions
    } : { $dates }
no_edition_yet = aucune édition n'est encore publiée
count_of_mmsis = { $count } MMSI
mended_safely = Les réparations sûres le corrigent lorsqu'un seul sens est possible.
    .command = `listv fix` le corrige lorsqu'un seul sens est possible.
mended_by_guess = Une réparation probable, mais non sûre, le corrige.
    .command = `listv fix --unsafe` le corrige par une réparation probable.
mended_by_hand = À la main.
capacity_verdict = Au { $as_of } : { $mids } MID, avec { $blocks ->
        [one] { $blocks } bloc occupé
       *[other] { $blocks } blocs occupés
    } à plus de 80 %.
logged_entry_sha_256 = consigné sous l'entrée { $entry }, avec le SHA-256 { $hash }
diff_title = De { $file } à { $other_file }
and_more = et { $more } de plus
each_these_passed_another = Chacune de ces identités est passée à un autre navire.
these_ships_changed_flag = Ces navires ont changé de pavillon mais gardé une identité de l'ancien. La Recommandation M.585 en exige de nouvelles.
one_edition_holds_each = Chacune de ces identités figure plusieurs fois dans une même édition.
these_lines_skipped_any = Ces lignes ont été ignorées. Toute suite de neuf chiffres y compte comme un MMSI utilisé.
no_error_remains = Il ne reste aucune erreur.
fix_title = Réparations de { $file }
report_written_text_json = un rapport s'écrit au format text, json, csv, html ou xlsx
list_ship_stations = Nomenclature des stations de navire : { $file }
not_listed = hors liste : { $lines ->
        [one] { $lines } ligne illisible
       *[other] { $lines } lignes illisibles
    }
edition_published = L'édition du { $date } est publiée
entry_undone = L'entrée { $undone } est annulée
register_sound = Le registre est intact.
register_damaged_restore_backup = Le registre est endommagé ; restaurez une sauvegarde.
editions_run_from = les { $count } éditions vont du { $first } au { $last }
ignored_dated_later_list = non pris en compte, car de date postérieure : { $list }
reuse_verdict = Au { $as_of }, selon { $recommendation } : { $premature ->
        [one] { $premature } réutilisé
       *[other] { $premature } réutilisés
    } trop tôt, { $eligible ->
        [one] { $eligible } réutilisable
       *[other] { $eligible } réutilisables
    }, { $waiting } en attente.
each_went_another_ship = Chacun est passé à un autre navire avant d'être réutilisable. Sans date d'absence, il y est passé directement.
mmsi_all_two_records = Les deux fiches n'ont en commun que le MMSI. Il s'agit probablement d'un même navire sous un nouveau nom.
each_came_back_same = Chacun est revenu avec le même navire.
column_joined = { $field }, en complément
column_fallback = { $field }, si encore vide
column_filter = sélectionne les lignes
column_left_out = écartée
columns_from = Colonnes de { $file }, à partir de : { $place }
columns_of = Colonnes de { $file }
count_added = { $count ->
        [one] { $count } ajoutée
       *[other] { $count } ajoutées
    }
count_modified = { $count ->
        [one] { $count } modifiée
       *[other] { $count } modifiées
    }
count_unchanged = { $count ->
        [one] { $count } inchangée
       *[other] { $count } inchangées
    }
count_withdrawn = { $count ->
        [one] { $count } retirée
       *[other] { $count } retirées
    }
count_repeated = { $count ->
        [one] { $count } répétée
       *[other] { $count } répétées
    }
count_foreign = { $count } d'une autre administration
count_held_back = { $count } en attente
nothing_to_notify = Il n'y a rien à notifier : la soumission est vide.
stations_suppressed = { $count ->
        [one] { $count } station est supprimée
       *[other] { $count } stations sont supprimées
    }.
prepare_verdict = { $rows ->
        [one] { $rows } ligne
       *[other] { $rows } lignes
    } : { $counts }. { $rest }
has_no_row = l'export n'a pas de ligne pour ce navire
row_is_withdrawn = la { $place } est marquée comme retirée
omission_result = { $keeps_listed ->
        [yes] la valeur inscrite est conservée
       *[no] vide
    }
held_back_intro = Ces lignes ne sont pas dans la soumission, et leurs stations restent inscrites telles quelles.
suppressed_intro = Ces stations quittent la liste.
losses_intro = La liste contient ces valeurs, et la soumission les efface ou les omet.
prepare_title = Soumission tirée de { $file }
first_of_many = Les { $most } premiers sur { $count }.
    .command = Les { $most } premiers sur { $count } ; --all les affiche tous.
load_would_make = Rien n'est écrit. Le chargement donnerait : { $counts }.
load_would_be_refused = il serait refusé : { $cause }
ask_administration = Adressez-vous à l'administration { $symbol }.
query_is = { $query } : { $description }.
sought_on_unreadable_line = cette valeur figure sur { $count ->
        [one] { $count } ligne illisible
       *[other] { $count } lignes illisibles
    } de la liste : il manque donc peut-être un navire dans cette réponse
percentage = { $whole },{ $tenths } %
dashes_mark_field = - marque le champ { $field }
value_is = { $value } est { $description }
value_is_invalid = { $value } n'est pas valide : { $description }
entry_title = Entrée { $number }
report_footer = Établi par listv, qui n'est pas un produit de l'UIT.
filter_label = Filtrer
filter_hint = Un navire ou un numéro
read_the_warnings = { $count ->
        [one] { $count } avertissement : lisez-le
       *[other] { $count } avertissements : lisez-les
    } avant de vous fier à ce résultat
rows_shown = Lignes affichées : { $shown } sur { $all }.
show_more = Afficher la suite
held_back_for = { $count ->
        [one] { $count } ligne retenue
       *[other] { $count } lignes retenues
    } : { $cause }
first_of_held_back = Voici les { $most } premières. Le fichier des lignes retenues les contient toutes.
    .command = Voici les { $most } premières. --held-back FICHIER les écrit toutes.
same_ship_answer = { $new } est { $listed }
    .command = --same-ship { $new }={ $listed }
lookalikes_intro = Chaque ligne est peut-être le navire inscrit à côté d'elle. Si c'est le cas, elle garde ses contacts. Un nouveau navire n'hérite de rien.
    .command = Chaque ligne est peut-être le navire inscrit à côté d'elle. Si c'est le cas, relancez avec l'option indiquée : elle garde ses contacts. S'il s'agit d'un nouveau navire, donnez son MMSI ou son indicatif d'appel à --new-ship.
column_condition = choisit les lignes qui donnent un champ
column_is_key = la clé du navire
column_is_order = ordonne les contacts ou les balises
column_is_valid_from = valide à partir du
column_is_valid_until = valide jusqu'au
count_merged = { $count ->
        [one] { $count } fusionnée
       *[other] { $count } fusionnées
    }
unsent_intro = Un enregistrement n'a de place que pour un contact et une balise : ceux-ci ne sont donc pas envoyés.
filtered_rows = Filtre actif : seules les lignes contenant « { $text } » sont affichées ({ $rows }).
filter_matches_nothing = Filtre actif : aucune ligne ne contient « { $text } ».
