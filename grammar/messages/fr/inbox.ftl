inbox_title = Boîte de réception
inbox_verdict = { $is_dry_run ->
        [yes] Rien n'est écrit. Les fichiers seraient :
       *[no] Fichiers :
    } appliqués { $applied }, appliqués en partie { $partly }, rejetés { $rejected }, illisibles { $unreadable }, ignorés { $skipped }.
inbox_stopped = le traitement s'est arrêté à { $name }, et le prochain reprendra là : { $cause }
folder_is_no_administration = son dossier doit porter le symbole de son expéditeur : { $cause }
file_outside_folders = il n'a pas d'expéditeur ; placez-le dans le dossier au symbole de cette administration
not_a_plain_file = c'est un lien ou un périphérique, et non un simple fichier
file_unfinished = il semble encore en cours d'arrivée, et attend le prochain traitement
file_hidden = il n'est pas pris tant que son nom commence par un point
skipped_file_touched = sa date de modification a changé, mais ses octets sont ceux de l'entrée { $entry } ; un nouveau nom le renverrait
reply_not_written = sa réponse n'est pas écrite : { $cause }
replies_inside_inbox = les réponses doivent aller dans un dossier hors de la boîte de réception
no_languages_listed = il n'a aucune ligne avec un symbole et une langue, comme `F,fr`
applied_despite = appliqué avec { $count ->
        [one] { $count } avertissement
       *[other] { $count } avertissements
    } à lire dans son accusé de réception : { $what }
