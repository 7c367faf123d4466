kind_ship = una estación de barco
kind_ship_group = un grupo de barcos
kind_coast = una estación costera
kind_sar_aircraft = una aeronave de búsqueda y salvamento
kind_aid_to_navigation = una ayuda a la navegación
kind_associated_craft = una embarcación asociada a un barco base
kind_handheld_vhf = un transceptor portátil de VHF
kind_ais_sart = un transmisor AIS de búsqueda y salvamento
kind_man_overboard = un dispositivo de hombre al agua
kind_epirb_ais = el localizador AIS de una radiobaliza (RLS)
kind_amrd_group_b = un dispositivo autónomo de radiocomunicaciones marítimas del grupo B
no_m585_form = ninguna identidad de la M.585 empieza por estas cifras
mid_not_allocated = MID { $mid } no atribuido
not_in_m585_3 = tiene la forma que identifica { $kind }, y la M.585-3 solo define identidades de barco
lost_leading_zeros = Probablemente ha perdido los ceros iniciales ({ $padded }), o bien falta una cifra.
holder_of_mid = { $has_areas ->
        [yes] { $holder }, para { $areas }
       *[no] { $holder }
    }
marks_kind = indica { $kind }
mid_of = MID de { $country }
kind_of_country = { $kind } de { $country }
numbered_mid_of = MID { $mid }, de { $country }
encoded_mmsi = MMSI { $mmsi }
the_maker = el fabricante
as_imo_number_fails = Como número OMI, no cuadra con la cifra de control.
no_identity = no son nueve cifras, ni un distintivo de llamada de tres a siete letras y cifras, ni un número OMI, ni 15 o 23 caracteres hexadecimales
or_imo_number = Es un número OMI válido.
or_short_mmsi = También puede ser el MMSI { $padded }, que identifica { $kind }, sin los ceros iniciales.
two_readings = sus siete cifras admiten dos lecturas
imo_serial = el número del casco, que se conserva en todos los cambios de nombre y de bandera
imo_check = la cifra de control
an_imo_number = un número OMI de identificación del buque
country_code_no_allocated = su código de país, { $mid }, no es un MID atribuido
all_coast_stations_vhf = todas las estaciones costeras, solo en VHF
names_no_country_not = No indica ningún país y no es único.
all_such_stations_mid = todas las estaciones de este tipo con este MID
number_optional_practice_first = su número; según una práctica opcional, la primera cifra significa `{ $subtype }`
number_given_administration = su número, asignado por la administración
last_six_digits_look = Las seis últimas cifras parecen inventadas.
maker_number_tests = el número de fabricante para pruebas
maker_suffix = el sufijo del fabricante
sequence_prefix = el prefijo de secuencia
sequence_number = el número de secuencia
character_form_not = la forma de 12 caracteres no está definida en { $recommendation }
form_unique_device_sends = Esta forma es única. El dispositivo transmite { $mmsi }, que no lo es.
encoded_call_sign = distintivo de llamada { $call_sign }
none_encoded = no se puede deducir de estas cifras
not_coding_ship_distress = No es la codificación de una radiobaliza de socorro de barco.
a_beacon_of = una radiobaliza de 406 MHz de { $country }
no_call_sign_series = ninguna serie de distintivos de llamada empieza por { $value }
international_organisation = una organización internacional
series_of = serie de { $holder }
given_holder_series = asignado por el titular de la serie
none_four_forms_article = No tiene ninguna de las cuatro formas que el Artículo 19 prevé para los barcos.
a_call_sign_of = un distintivo de llamada de { $holder }
mmsi_nine_digits_nothing = un MMSI consta de nueve cifras y nada más
probably_dsc_address_adds = Probablemente es la dirección de LLSD, que añade un 0 al MMSI { $text }.
mmsi_digit_count = tiene { $digits ->
        [one] { $digits } cifra
       *[other] { $digits } cifras
    }, y un MMSI tiene nueve
unknown_recommendation = la recomendación debe ser m585-10, m585-9 o m585-3
fails_as_imo_number = no cuadra con la cifra de control de un número OMI
pseudorandom_number = un número seudoaleatorio
an_inmarsat_number = un número Inmarsat
number_of_terminal = el número del terminal
as_mmsi_has_no_country = No es un MMSI, ya que ningún país tiene sus tres primeras cifras. Si se oyó como tal, hay una cifra errónea.
