// Model-written tags, as `artist|title`, under the code page that a tagger of their day would have used.
const tags = (list) =>
  list
    .trim()
    .split(/\s*[;\n]\s*/)
    .map((tag) => tag.split('|'));

export const WESTERN = tags(`
Björk|Jóga; Motörhead|Ace of Spades; Sigur Rós|Ágætis byrjun; Þú; ÉÈÀ; ¡Olé!; Mötley Crüe|Dr. Feelgood; Queensrÿche|Silent Lucidity
Blue Öyster Cult|Godzilla; Hüsker Dü|Zen Arcade; Beyoncé|Déjà Vu; Sinéad O’Connor|Troy; Tiësto|Adagio; Maxïmo Park|Apply Some Pressure
Édith Piaf|Hymne à l'amour; Mylène Farmer|Désenchantée; Françoise Hardy|Tous les garçons; Noir Désir|À ton étoile; Brel|La bière; Ferré|Âme
Céline Dion|Où es-tu; Hélène Ségara|Cœur de verre; Fauré|Après un rêve; Saint-Saëns|Le cygne; Zazie|Ça; NOËL À PARIS|ÉTÉ; Gainsbourg|Août
Die Ärzte|Männer sind Schweine; Grönemeyer|Flugzeuge im Bauch; Einstürzende Neubauten|Weiß; Nena|Größer; DIE FÜNF|STRAßE; ÄÖÜ|äöüß; Öl|Übermut
Héroes del Silencio|Maldito duende; Maná|¿Dónde jugarán los niños?; Café Tacvba|Él; Rocío Dúrcal|Sueño; Niña Pastori|Cái; ¿Qué?|¡Ay!; AÑO|Ñu
João Gilberto|Chega de saudade; Legião Urbana|Índios; Titãs|Não é; Amália|Canções; Gal Costa|Você; Nação Zumbi|Maçã; É o Tchan|Avô; Sinfonia nº 5|1ª parte
Fabrizio De André|Così è; Mina|Città vuota; Battisti|Perché no; Zucchero|Più; Nek|Lascerò; Lluís Llach|Què feliç era; Serrat|Cançó
Röyksopp|Så lätt; Kent|Kärleken väntar; Håkan Hellström|Känn ingen sorg; Åge Aleksandersen|Lys og varme; Kim Larsen|På en ø; MØ|Blur; Bjørn Eidsvåg|Være
Kaizers Orchestra|Død manns tango; Trentemøller|Moan; Søren Sko|Kærlighed; åäö; Eppu Normaali|Näin kulutan aikaa; Hector|Yö; Värttinä|Äijö
Múm|Við erum; Ólafur Arnalds|Þú ert sólin; Sólstafir|Ótta; Ásgeir|Dýrð í dauðaþögn; Þeyr|Rúdolf; Hafdís Huld|Það; Eivør|Trøllabundin; Megas|Nýr dagur
Arvo Pärt|Für Alina; Tõnis Mägi|Koit; Clannad|Éirigh suas a stóirín; BLØF|Zoë; Doe Maar|België; Antonín Dvorák|Largo; Béla Bartók|Allegro; Janácek|Mládí
Prince|Sign “O” the Times; Live – 1999|Don’t Stop…; © 2001 EMI|Best®; 98°|Because; 9½ Weeks|E=MC²; µ-Ziq|Hasty Boom; It´s Me|£1; CAFÉ…; «Été»|Naïve; Ænima|Æon; àéîõü; A × B|±0; ¤¤¤ Best ¤¤¤; »»» DJ «««
`);

const RUSSIAN = tags(`
Кино|Группа крови; ДДТ|Что такое осень; Ария|Беспечный ангел; Аквариум|Город золотой; Земфира|Искала; Сплин|Выхода нет; Любэ|Конь
Алла Пугачёва|Миллион алых роз; Высоцкий|Кони привередливые; Би-2|Варвара; Чайф|Не спеши; АЛИСА|НЕБО СЛАВЯН; мумий тролль|утекай
Tatu|Я сошла с ума; Чайковский|Щелкунчик, Op. 71; Пикник|Египтянин; Ленинград|WWW; Звери|Районы-кварталы; Наутилус|Крылья; Браво|Вася (remix)
`);

export const LEGACY = {
  cp1251: [
    ...RUSSIAN,
    ...tags(
      `Океан Ельзи|Обійми; Скрябін|Мовчати; ВВ|Весна; Руслана|Дикі танці; Лили Иванова|Ветрове; Щурците|Клетва; Бајага|Моји другови`,
    ),
  ],
  'koi8-r': RUSSIAN,
  cp866: RUSSIAN.slice(0, 10),
  cp1250: tags(`
Czesław Niemen|Dziwny jest ten świat; Dżem|Wehikuł czasu; Myslovitz|Długość dźwięku samotności; Kult|Gdy nie ma dzieci w mieście; Maanam|Kocham cię
Budka Suflera|Jolka, Jolka pamiętasz; Perfect|Nie płacz Ewka; Grechuta|Będziesz moją panią; Lady Pank|Mniej niż zero; Republika|Biała flaga
Karel Kryl|Bratříčku, zavírej vrátka; Lucie|Černí andělé; Jaromír Nohavica|Těšínská; Čechomor|Proměny; Dvořák|Měsíčku na nebi; Olympic|Dávno v růžích
Elán|Voda čo ma drží nad vodou; Žbirka|Balada o poľných vtákoch; Omega|Gyöngyhajú lány a tűzben; Illés|Az első villamos; Zorán|Kell ott fenn egy erdő
Đorđe Balašević|Priča o Vasi; Oliver Dragojević|Cesarica; Riblja Čorba|Anđeo; Siddharta|Na soncu noč; Phoenix|Mugur de fluier şi ţară; Holograf|Să nu-mi iei niciodată
`),
  'iso8859-2': tags(
    `Niemen|Dziwny jest ten świat; Grechuta|Będziesz moją panią; Nohavica|Těšínská; Žbirka|Atlantída v duši; Myslovitz|Długość dźwięku`,
  ),
  cp1253: tags(`
Μίκης Θεοδωράκης|Άρνηση; Χάρις Αλεξίου|Το τανγκό της Νεφέλης; Νταλάρας|Σ' αγαπώ; Άννα Βίσση|Δώδεκα; Πυξ Λαξ|Μοναξιά μου όλα; ΚΑΖΑΝΤΖΙΔΗΣ|ΥΠΑΡΧΩ
Χατζιδάκις|Τα παιδιά του Πειραιά; Τρύπες|Ταξιδιάρα ψυχή; Ρέμος|Έλα να με τελειώσεις; Μαρινέλλα|Καμιά φορά; Sakis|Όλα καλά; Τσιτσάνης|Συννεφιασμένη Κυριακή
`),
  cp1254: tags(`
Barış Manço|Dağlar Dağlar; Tarkan|Şımarık; Sezen Aksu|Hadi Bakalım; İbrahim Tatlıses|Mavişim; Şebnem Ferah|Sil Baştan; Duman|Her Şeyi Yak; Teoman|Paramparça aşk
Müslüm Gürses|Nilüfer'e ağıt; Cem Karaca|Tamirci Çırağı; Zeki Müren|Şimdi Uzaklardasın; MFÖ|Sarı Laleler; Ahmet Kaya|Kum Gibi yalnız; Moğollar|Issızlığın Ortasında
`),
  cp1255: tags(`
אריק איינשטיין|אני ואתה; עפרה חזה|ירושלים של זהב; שלמה ארצי|ירח; כוורת|יו יה; משינה|רכבת לילה לקהיר; עידן רייכל|ממעמקים; ריטה|שביל הבריחה
אהוד בנאי|עיר מקלט; זוהר ארגוב|הפרח בגני; חוה אלברשטיין|לונדון; Dana|דיווה; אביב גפן|עכשיו מעונן
`),
  cp1256: tags(`
أم كلثوم|ألف ليلة وليلة; فيروز|نسم علينا الهوى; عمرو دياب|نور العين; عبد الحليم حافظ|أهواك; كاظم الساهر|زيديني عشقا; نانسي عجرم|آه ونص
محمد منير|شبابيك; وردة|بتونس بيك; Khaled|عبد القادر; ماجدة الرومي|كلمات; گوگوش|من آمده ام; شجريان|مرغ سحر
`),
  cp1257: tags(
    `Andrius Mamontovas|Laužo šviesa širdyje ąžuolų; Foje|Mėlyni plaukai; Prāta Vētra|Lidmašīnas; Līvi|Dzimtā valoda; Raimonds Pauls|Dāvāja Māriņa`,
  ),
  'iso8859-11': tags(`
เบิร์ด ธงไชย|สบาย สบาย; คาราบาว|เมดอินไทยแลนด์; พุ่มพวง ดวงจันทร์|นักร้องบ้านนอก; Bodyslam|ความเชื่อ; โลโซ|ใจสั่งมา; อัสนี วสันต์|ยินยอม
ปาล์มมี่|อยากร้องดังดัง; ดา|เพื่อนสนิท; Silly Fools|วัดใจ; สุนทราภรณ์|รำวงลอยกระทง; ทาทา ยัง|รบกวนมารักกัน; ไมโคร|รักปอนปอน
`),
  sjis: tags(`
宇多田ヒカル|First Love; 美空ひばり|川の流れのように; 坂本九|上を向いて歩こう; サザンオールスターズ|真夏の果実; 浜崎あゆみ|SEASONS; 椎名林檎|罪と罰
スピッツ|チェリー; 中島みゆき|糸; X JAPAN|紅; 久石譲|風の谷のナウシカ; 東京事変|群青日和; B'z|愛のバクダン; ﾓｰﾆﾝｸﾞ娘｡|LOVEﾏｼｰﾝ; 山口百恵|秋桜; 井上陽水|少年時代; ゆず|夏色
`),
  gb2312: tags(`
周杰伦|七里香; 王菲|红豆; 邓丽君|月亮代表我的心; 崔健|一无所有; 刘德华|忘情水; 张学友|吻别; 那英|征服; 朴树|白桦林; 许巍|蓝莲花; Beyond|海阔天空
孙燕姿|遇见; 陈奕迅|十年; 李健|传奇; 汪峰|春天里; 唐朝乐队|梦回唐朝; 刀郎|2002年的第一场雪
`),
  big5: tags(`
周杰倫|七里香; 五月天|溫柔; 鄧麗君|甜蜜蜜; 張惠妹|聽海; 羅大佑|童年; 蔡依林|倒帶; 伍佰|挪威的森林; 江蕙|家後; 張國榮|風繼續吹; Beyond|光輝歲月
梅艷芳|女人花; 李宗盛|凡人歌; 蘇打綠|小情歌; 陳綺貞|旅行的意義; 費玉清|一剪梅; S.H.E|戀人未滿
`),
  ksx1001: tags(`
조용필|돌아와요 부산항에; 서태지와 아이들|난 알아요; 김광석|서른 즈음에; 이문세|붉은 노을; 소녀시대|Gee; 아이유|좋은 날; 빅뱅|거짓말; 보아|No.1
신승훈|보이지 않는 사랑; 자우림|매직 카펫 라이드; god|어머님께; 이소라|바람이 분다; 들국화|행진; 싸이|강남스타일; 김건모|잘못된 만남; 산울림|너의 의미
`),
};
