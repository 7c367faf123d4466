add_q_what_look = ajoutez ?q= suivi de ce que vous cherchez
too_many_failed_sign = trop d'échecs de connexion ; attendez { $seconds ->
        [one] { $seconds } seconde
       *[other] { $seconds } secondes
    }
user_name_password_wrong = le nom d'utilisateur ou le mot de passe est incorrect
send_account_http_basic = transmettez le compte par HTTP Basic
form_out_date_load = le formulaire a expiré ; rechargez la page
submitting_needs_administration_account = il faut un compte d'administration pour soumettre un fichier
answer_past_limit_use = la réponse dépasse la limite de { $limit } ; utilisez la commande listv pour ce fichier
form_cannot_read = le formulaire est illisible
not_a_switch = `{ $name }` vaut true ou false
no_value = { $value } n'est pas une valeur admise pour `{ $name }`
choose_file_first = choisissez d'abord un fichier
field_number_rest = `{ $name }` se compose d'un numéro de champ, de `=` et de la suite
server_does_not_answer = ce serveur ne répond pas à ce nom d'hôte
    .command = ce serveur ne répond pas à ce nom d'hôte ; son exploitant peut en déclarer un avec --public-url
page_another_site_may = une page d'un autre site ne peut pas envoyer cette requête
two_columns_chosen = deux colonnes sont choisies pour le { $field }
name_gives_no_date_enter = { $file } : son nom ne contient pas de date ; saisissez-en une ci-dessous et comparez à nouveau
record_no_error = La fiche ne contient aucune erreur.
record_mend_before_can = La fiche contient { $errors ->
        [one] { $errors } erreur
       *[other] { $errors } erreurs
    } à corriger avant de pouvoir être ajoutée.
no_such_ship = ce navire n'est pas dans le registre : l'entrée qui l'a ajouté a été annulée, ou l'adresse est fausse
not_address_such_https = { $url } n'est pas une adresse du type https://mars.example.org, sans chemin
can_reached_from_other = { $address } est accessible depuis d'autres machines ; placez TLS en amont
    .command = { $address } est accessible depuis d'autres machines ; placez TLS en amont, et ajoutez --allow-remote
cannot_listen = impossible d'écouter sur { $address } : { $error }
no_such_page = cette page n'existe pas
address_does_not_take = cette adresse n'accepte pas cette méthode
system_gives_no_random = le système ne fournit pas de nombres aléatoires
server_failed_request = le serveur n'a pas pu traiter cette requête
server_runs_without_register = ce serveur fonctionne sans registre
page_out_of_range = une page compte de 1 à 100 stations, et les pages s'arrêtent à la 10 000e ; affinez la recherche
register_cannot_opened = impossible d'ouvrir le registre
upload_past_limit = l'envoi dépasse la limite de { $limit }
server_limit_uploads_once = le serveur a atteint sa limite d'envois simultanés ; réessayez dans un instant
upload_stalled_past_limit = l'envoi s'est bloqué, ou dépasse la limite de { $seconds ->
        [one] { $seconds } seconde
       *[other] { $seconds } secondes
    }
upload_broke_off = l'envoi a été interrompu
account_is_read_only = ce compte est en lecture seule
page_needs_account = cette page nécessite un compte
page_not_for_account = cette page n'est pas destinée à ce type de compte
sign_in = Se connecter
own_stations_viewed = les stations de { $symbol }
menu_search = Rechercher
menu_receipts = Accusés de réception
menu_numbers = Numéros
menu_log = Journal
menu_changes = Changements
menu_views = Consultations
sign_out = Se déconnecter
json_interface = Interface pour les programmes
search_label = Nom, MMSI, indicatif d'appel, identifiant de balise, numéro OMI ou Inmarsat
search_hint = Saisissez un nom tel que vous l'avez entendu. Ajoutez un pays ou un MID pour le préciser. Écrivez ? pour un caractère non entendu, et * pour plusieurs.
find_a_ship = Rechercher un navire
no_name = (sans nom)
no_station_matches = Aucune station inscrite ne correspond.
matched_by = Trouvé par { $field } : { $value }
former_heading = Correspondait auparavant, mais plus maintenant
near_heading = Aucun résultat, mais il s'agit peut-être de l'un de ces navires
ship_suppressed = Ce navire a quitté la liste le { $date }. Un autre détient peut-être ses identités aujourd'hui.
contacts_heading = Contacts d'urgence
contacts_need_account = Ils sont réservés aux administrations et aux centres de sauvetage.
sign_in_to_see = Connectez-vous pour les voir
no_contacts = Aucun n'a été notifié. Adressez-vous à son administration.
view_is_logged = Accès restreint. Votre consultation est consignée.
another_ship = Autre navire
user_name_label = Nom d'utilisateur
password_label = Mot de passe
accounts_hint = L'exploitant de ce serveur attribue des comptes aux administrations et à leurs centres de sauvetage.
confirm_before_submit = Rien n'est encore appliqué. Ce fichier supprimerait ou remplacerait dans le registre des données dont les centres de sauvetage peuvent avoir besoin.
confirm_removal = Oui, c'est voulu
submit_intro = Envoyez des adjonctions, des modifications et des suppressions pour les stations de { $symbol }. Le fichier est appliqué en entier ou pas du tout, et conservé dans le journal du registre.
drop_submission = Déposez ici la soumission
partial_label = Appliquer les fiches sans erreur même si d'autres en contiennent
try_button = Essayer, sans rien changer
submit_page_title = Soumettre un fichier
download_own_stations = Télécharger vos stations
entry_verdict = { $kind } du { $date } : entrée { $outcome }.
present_state = Le registre aujourd'hui
earlier_edition = De
later_edition = À
changes_page_title = Changements entre éditions
all_choices = Tout
show_button = Afficher
edition_choice = Édition du { $date }
reserve_intro = Les numéros libres sont montrés à tous. La réservation garde pour vous seul les numéros de la case ci-dessus ou, si elle est vide, les prochains numéros libres.
count_label = Combien
reserve_button = Réserver
release_button = Rendre
fix_label = Faire d'abord les réparations sûres
download_rejected = Télécharger les fiches rejetées
download_submitted = Télécharger le fichier tel qu'il a été envoyé
sender_label = Symbole de l'administration, ou compte
ship_filter_label = Identité ou nom complet du navire
silent_for_label = Seulement celles sans envoi depuis ce nombre de jours
rows_found = { $count ->
        [0] Il n'y a aucune ligne.
        [one] { $count } ligne.
       *[other] { $count } lignes, la plus récente d'abord.
    }
sign_in_ran_out = Votre connexion a expiré. Veuillez vous reconnecter.
