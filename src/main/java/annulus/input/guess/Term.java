package annulus.input.guess;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * What a word of a header can mean, with its spellings in English, Spanish, Portuguese and French.
 * A word may stand under several terms: "tl" is both a length and a total.
 */
enum Term {
  /** Words that change nothing. */
  FILLER(
      "in of at the on per for de del da do dos das em en na al la el le les du des au aux d l a o"
          + " por par value valor valeur measured measure medida medido mesure mesuree obs"
          + " observed observada observado amostrada muestreada nearest raw x bio biological biologica biologico"),
  LENGTH(
      "length len lgth lngt lngth lgt lenght lengt leng flen tlen comprimento comp compr compri longitud"
          + " long talla largo longueur lng lg taille size tamanho tamano lcat lcap lcpt li bcl l tl stl ntl ct lt fl sfl"
          + " cfl ljfl lf cf lh lfu lz dw pcl cpc lpc sl ls cp lp le lst ml dml cl cw ccl scl"),
  TOTAL("total tot totale tlen tl stl ntl ct lt whole entero inteiro round tw pt"),
  FORK("fork flen forked furcal horquilla fourche fl sfl cfl ljfl lf cf lh lfu lz mef mideye"),
  STANDARD("standard std padrao estandar patron sl ls cp lp le lst"),
  PRECAUDAL("precaudal pre caudal pcl cpc lpc"),
  DISC("disc disk disco discal disque dw wd ld ad"),
  SHELL(
      "shell carapace mantle manto caparazon carapaca concha valva coquille ml dml cl cw ccl scl"),
  WIDTH("width largura ancho anchura largeur height altura hauteur dw wd ld ad"),
  BODY("body stretched stretch natural straight curved fresh wet corporal corpo cuerpo corps live"),
  CLASS(
      "class classe clase bin interval intervalo group grp grupo groupe category cat lcat marca"
          + " rango range clas"),
  LOWER("lower inferior inferieure lcat lwr"),
  MIDDLE("mid midpoint point medio punto ponto centre center centro"),
  MEAN("mean avg average media promedio moyenne moyen moy"),
  AGE("age aged ages idade edad alter"),
  SETTLED(
      "final finale consensus agree agreed consenso consensual acordada resolved assigned best"
          + " accepted definitiva definitivo retenu modal con"),
  ESTIMATED("est estimated estimate estimada estimado estime true known real calendar annual"),
  ADJUSTED("adj adjusted corrected corregida corrigida fractional frac decimal dec"),
  READ(
      "read reading count r leitura lectura lecture contagem conteo comptage test tester reread"
          + " replicate rep trial"),
  READER("reader ager agereader leitor lector lecteur observer observador observateur technician"),
  ORDINAL(
      "first second third primeira segunda terceira primera tercera premiere deuxieme st nd rd th"
          + " ra da o er ere eme a b c primary secondary"),
  /** A figure, as in "Reader 2". */
  FIGURE(""),
  STRUCTURE(
      "whole otolith oto otol otolito otolithe scale escama ecaille scalimetrique otolithometrique spine espina espinho finray cleithra"
          + " cleithrum opercle operculum sectioned section structure estructura estrutura"
          + " vertebra vertebrae vertebral vertebre centrum"),
  /** The structures whose counts are trusted above those of scales, spines and rays. */
  OTOLITH("otolith oto otol otolito otolithe sectioned vertebra vertebrae vertebral"),
  BAND(
      "band bandpair pair ring annulus annuli anu ann banda anel aneis anillo marca anneau anneaux"
          + " strie zone wr vbc"),
  INCREMENT("increment inc incr incremento accroissement growth crecimiento crescimento dl delta"),
  RADIUS("radius radii rad raio radio rayon distance dist distancia r vr cr rv ro rt ri rcap rcpt"),
  /** The i of "agei" and "radi", which marks the value at a band. */
  EACH("i li ri"),
  BACK_CALCULATED("bc bcl back backcalculated calculated calc retro retrocalculada predicted pred"),
  LAST("last ultimate ultima ultimo dernier derniere rn"),
  PREVIOUS("previous prev penultimate penultima penultimo"),
  MARGINAL("marginal"),
  RATIO("ratio relativo relative index indice"),
  MIR("mir imr rim"),
  EDGE("edge margin borda borde bordo margem margen bord bordure"),
  SEX("sex sexo sexe gender sexual sexuelle"),
  FEMALE("female f fem hembra h femea femelle"),
  MALE("male m macho"),
  UNSEXED("unsexed unknown undetermined indeterminado indet ind u"),
  MATURE("mature maduro madura immature inmaduro inmadura imaturo imatura is"),
  MATURITY("mat maturity maturidade madurez maturacao maturite maturation maduracion emg"),
  STAGE("stage estadio estagio estado stade status state fase phase life reproductive macro"),
  BINARY("binary binomial bin yn y n"),
  WEIGHT(
      "weight wt wgt wght weigth wgh rwt pds mass peso massa masa masse poids biomass w tw pt bw"),
  GUTTED("gutted eviscerated eviscerado evisc somatic dressed"),
  LIVER("liver figado higado foie"),
  DATE("date data fecha datetime dt eventdate"),
  TIME("time tiempo tempo temps duration elapsed t dt deltat"),
  YEAR("year yr yrs y ano anio anno annee an ans yy yyyy aa aaaa"),
  MONTH("month mes meses mois mo mon"),
  DAY("day daily diario diaria dia jour dd dal"),
  WEEK("week wk semana semaine"),
  QUARTER("quarter qtr trimestre trim"),
  CAPTURE(
      "capture cap capt cpt lcap lcpt rcap rcpt catch caught collection collected coll sampling sampled sample samp landing"
          + " landed captura coleta colecta muestreo amostragem desembarque pesca peche event"
          + " prelevement echantillonnage survey haul set tow lance operation"),
  RELEASE(
      "release released rel tagged tagging tag mark marked marking marcado marcaje marcacao"
          + " liberacion soltura marquage lacher initial inicial initiale"),
  RECAPTURE(
      "recapture recaptured recap rec recovery recovered recov recaptura recaptur return final"
          + " finale"),
  LIBERTY("liberty large libertad liberdade liberte dal tal out free"),
  ANIMAL(
      "fish larva tiburon tubarao requin raya raia shark skate ray animal specimen spec individual indiv ind individuo individu exemplar"
          + " ejemplar especimen especime pez peces peixe poisson organism organismo"),
  /** Words that belong to the study of sharks and rays, which are larger than most fishes. */
  SHARK(
      "shark tiburon tubarao requin vertebra vertebrae vertebral centrum clasp clasper pcl stl dw umbilical"),
  SAMPLE("sample samp amostra muestra echantillon record registro catalog serial lab"),
  ID("id identifier identificador identificacao identifiant uid uuid unique barcode"),
  TAG("tag pit floy etiqueta marca marque"),
  NUMBER("no n nr nb num number numero nro nombre count numb"),
  CODE("code codigo cod cd key"),
  FREQUENCY(
      "freq frequency frequencia frecuencia frec frequence effectif abundance abundancia cantidad"
          + " quantidade quantity qty absoluta"),
  CATCH("catch caught captura capturado sampled ca hl"),
  LATITUDE("lat latitude latitud"),
  LONGITUDE("lon long lng longitude longitud"),
  POSITION("start shoot deg degrees decimal dd dec n s e w o gps inicial"),
  MINUTES("min minutes minutos"),
  SPECIES(
      "species especie espece sp spp spc spec taxon taxa scientific cientifico scientifique common sci"),
  NAME("name label rotulo nome nombre nom comun comum worms latin"),
  TYPE("type tipo method metodo measurement analysis"),
  UNIT("unit unidad unidade unite"),
  MM("mm millimeter millimetre milimetro"),
  CM("cm centimeter centimetre centimetro"),
  METRE("m meter metre metro"),
  INCH("inch inches pulgada"),
  MICRON("um μm micron px pixel"),
  GRAM("g gr gm gram gramo grama gramme"),
  KILOGRAM("kg kilo kilogram kilogramo"),
  POUND("lb lbs pound"),
  /** Things that have lengths, weights and numbers of their own, and statistics of columns. */
  OTHER(
      "gonad gonada gonade ovary testis clasp clasper head cabeza cabeca tete fin aleta jaw eye gut"
          + " stomach estomago prey presa egg embryo pup litter uterus net mesh malla gear hook"
          + " vessel boat ship sweep warp wire cable station site trip cruise depth sd se cv var"
          + " error log ln max min maximum minimum percent pct prop proportion birth hatch"
          + " hatching cohort quality readability confidence comment note precision sub"
          + " subsample factor effort cpue linf girth entered modified submission");

  private static final Map<String, Set<Term>> BY_WORD = byWord();

  private final String spellings;

  Term(String spellings) {
    this.spellings = spellings;
  }

  /** What a folded word can mean, in the singular or the plural; nothing if it is not known. */
  static Set<Term> of(String word) {
    if (word.chars().allMatch(Character::isDigit)) {
      return Set.of(FIGURE);
    }
    for (String ending : new String[] {"", "s", "es"}) {
      int stem = word.length() - ending.length();
      if (word.endsWith(ending)
          && (ending.isEmpty() || stem > 2)
          && BY_WORD.containsKey(word.substring(0, stem))) {
        return BY_WORD.getOrDefault(word.substring(0, stem), Set.of());
      }
    }
    return Set.of();
  }

  private static Map<String, Set<Term>> byWord() {
    Map<String, Set<Term>> terms = new HashMap<>();
    for (Term term : values()) {
      for (String word : term.spellings.split(" ", -1)) {
        terms.computeIfAbsent(word, unused -> EnumSet.noneOf(Term.class)).add(term);
      }
    }
    return terms;
  }
}
