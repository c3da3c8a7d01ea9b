"""What the programs show. Each kind has two texts, so that tuning cannot fit one."""

# Four full rows each.
ASCII = [
    [
        "Pump 1 running  42 %",
        "Inlet   18.5 C  2bar",
        "Outlet  61.0 C  3bar",
        "Menu  Back  Up  Down",
    ],
    [
        "Track_07.ogg [03:59]",
        "Vol=-12dB;EQ:Jazz/+3",
        "#Queue(14)->Shuffle!",
        "WXYZ@88.1MHz,RDS:yes",
    ],
]

# The same, and then a new digit for column 17 of the first row.
ASCII_AND_DIGIT = [[*rows, "3"] for rows in ASCII]

POLISH_AND_RUSSIAN = [
    [
        "Ciśnienie 1013 hPa\nWilgotność 45 %\nPrędkość 12 km/h\nWłącz  Wyłącz  Wróć",
        "Температура 21°C\nВлажность 45 %\nДавление 760 мм\nМеню  Назад  Пуск",
    ],
    [
        "Błąd czujnika nr 2\nSprawdź połączenie\nPozostało 15 minut\nDalej  Pomiń  Wyjdź",
        "Ошибка датчика 2\nПроверьте кабель\nОсталось 15 мин\nДалее  Сброс  Выход",
    ],
]
