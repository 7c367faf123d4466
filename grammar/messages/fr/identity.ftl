kind_ship = une station de navire
kind_ship_group = un groupe de navires
kind_coast = une station côtière
kind_sar_aircraft = un aéronef de recherche et de sauvetage
kind_aid_to_navigation = une aide à la navigation
kind_associated_craft = une embarcation rattachée à un navire de base
kind_handheld_vhf = un émetteur-récepteur VHF portatif
kind_ais_sart = un émetteur AIS de recherche et de sauvetage
kind_man_overboard = un dispositif d'homme à la mer
kind_epirb_ais = le localisateur AIS d'une radiobalise (RLS)
kind_amrd_group_b = un dispositif de radiocommunication maritime autonome du groupe B
no_m585_form = aucune identité M.585 ne commence par ces chiffres
mid_not_allocated = le MID { $mid } n'est pas attribué
not_in_m585_3 = sa forme désigne { $kind }, et M.585-3 ne définit que des identités de navire
lost_leading_zeros = Les zéros de tête ont probablement été perdus ({ $padded }), ou bien il manque un chiffre.
holder_of_mid = { $has_areas ->
        [yes] { $holder }, pour la zone { $areas }
       *[no] { $holder }
    }
marks_kind = désigne { $kind }
mid_of = MID de l'administration « { $country } »
kind_of_country = { $kind } de l'administration « { $country } »
numbered_mid_of = MID { $mid }, de l'administration « { $country } »
encoded_mmsi = MMSI { $mmsi }
the_maker = le fabricant
as_imo_number_fails = Comme numéro OMI, son chiffre de contrôle est faux.
no_identity = ce n'est ni une suite de neuf chiffres, ni un indicatif d'appel de trois à sept lettres et chiffres, ni un numéro OMI, ni une suite de 15 ou 23 caractères hexadécimaux
or_imo_number = C'est un numéro OMI valide.
or_short_mmsi = Ce peut aussi être le MMSI { $padded }, qui désigne { $kind }, sans ses zéros de tête.
two_readings = ses sept chiffres se lisent de deux façons
imo_serial = le numéro de la coque, qu'elle garde à chaque changement de nom et de pavillon
imo_check = le chiffre de contrôle
an_imo_number = un numéro OMI d'identification de navire
country_code_no_allocated = son code de pays, { $mid }, n'est pas un MID attribué
all_coast_stations_vhf = toutes les stations côtières, en VHF seulement
names_no_country_not = Cette identité ne désigne aucun pays et n'est pas unique.
all_such_stations_mid = toutes les stations de ce type pour ce MID
number_optional_practice_first = son numéro ; selon un usage facultatif, le premier chiffre signifie `{ $subtype }`
number_given_administration = son numéro, assigné par l'administration
last_six_digits_look = Les six derniers chiffres semblent inventés.
maker_number_tests = le numéro de fabricant réservé aux essais
maker_suffix = le suffixe du fabricant
sequence_prefix = le préfixe de séquence
sequence_number = le numéro de séquence
character_form_not = la forme à 12 caractères n'est pas définie dans { $recommendation }
form_unique_device_sends = Cette forme est unique. Le dispositif émet { $mmsi }, qui ne l'est pas.
encoded_call_sign = indicatif d'appel { $call_sign }
none_encoded = ces chiffres n'en indiquent aucun
not_coding_ship_distress = Ce n'est pas le codage d'une balise de détresse de navire.
a_beacon_of = une balise 406 MHz de l'administration « { $country } »
no_call_sign_series = aucune série d'indicatifs d'appel ne commence par { $value }
international_organisation = une organisation internationale
series_of = série attribuée à l'administration « { $holder } »
given_holder_series = assigné par le titulaire de la série
none_four_forms_article = Il n'a aucune des quatre formes que l'Article 19 prévoit pour les navires.
a_call_sign_of = un indicatif d'appel attribué à l'administration « { $holder } »
mmsi_nine_digits_nothing = un MMSI se compose de neuf chiffres et de rien d'autre
probably_dsc_address_adds = C'est probablement l'adresse ASN, qui ajoute un 0 au MMSI { $text }.
mmsi_digit_count = il compte { $digits ->
        [one] { $digits } chiffre
       *[other] { $digits } chiffres
    }, alors qu'un MMSI en compte neuf
unknown_recommendation = la recommandation est m585-10, m585-9 ou m585-3
fails_as_imo_number = comme numéro OMI, son chiffre de contrôle est faux
pseudorandom_number = un nombre pseudo-aléatoire
an_inmarsat_number = un numéro Inmarsat
number_of_terminal = le numéro du terminal
as_mmsi_has_no_country = Ce n’est pas un MMSI, car aucun pays n’a ses trois premiers chiffres. S’il a été entendu comme tel, un chiffre est faux.
