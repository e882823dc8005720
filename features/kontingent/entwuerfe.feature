# language: de
Funktionalität: DIN 45691 – Entwürfe gibt es nur zu einem Vorhaben

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und der Plan setzt nachts als Emissionskontingent 60 dB fest
    Und ein Immissionsort im Gebiet "MI" bei (300; 50)

  Szenario: Ein Bebauungsplan hat keinen Antragsteller
    Angenommen ein Immissionsort im Gebiet "SO" bei (300; 80)
    Dann gibt es eine Rückfrage mit "Gesamt-Immissionswert"
    Und gibt es keinen Entwurf

  Szenario: Ein Bebauungsplan, der besteht, bekommt keine Nebenbestimmungen
    Angenommen eine Vorbelastung von 30 dB(A) nachts
    Dann lautet das Gesamtergebnis "erfüllt"
    Und gibt es keinen Entwurf

  Szenario: Ein Vorhaben wird auf sein Kontingent von 41,16 dB(A) begrenzt
    Angenommen das Vorhaben belegt die Teilfläche "TF 1"
    Und ein Beurteilungspegel von 40 dB(A) nachts
    Dann nennt der Entwurf der Nebenbestimmungen "nachts 41,1 dB(A) nicht überschreiten"
    Und nennt der Entwurf der Nebenbestimmungen "die Kontingente aller geprüften Flächen zustehen"

  Szenario: Ungeprüfte Spitzen erlaubt der Entwurf nicht
    Angenommen das Vorhaben belegt die Teilfläche "TF 1"
    Und der Plan setzt tags als Emissionskontingent 60 dB fest
    Und eine Quelle "Presse" mit einer Schallleistung von 80 dB(A)
    Und sie steht bei 50 m Ost und 50 m Nord in 2 m Höhe
    Und sie hat eine höchste Schallleistung von 135 dB(A)
    Dann nennt der Entwurf der Nebenbestimmungen "Geräuschspitzen sind nicht geprüft"
    Und nennt der Entwurf der Nebenbestimmungen nicht "135"
