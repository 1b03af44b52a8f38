using static Markov.Exercises.Models;

namespace Markov.Exercises;

internal sealed class Chapter01() : Chapter(1, "markov-property", "The Markov property")
{
    private static readonly (Fraction Share, Fraction PassRate)[] Schools =
    [
        (Frac(200, 1000), Frac(60, 200)),
        (Frac(800, 1000), Frac(15, 100)),
    ];

    public static DiscreteChain<Fraction> Mechanic =>
        Chain.Discrete("[.9 .1 0; 0 .4 .6; .7 0 .3]", ["running", "waiting", "mending"]);

    private static Fraction Passing => Schools.Sum(school => school.Share * school.PassRate);

    private static Fraction Tomorrow => Weather.DistributionAfter(1, Weather.Distribution("80% 20%"))["rain"];

    private static Fraction AllSunny => Weather["sun", "sun"].Pow(4);

    private static PathTree<Fraction> WetFriday => Weather.Tree("sun", 3).EndingIn("rain");

    private static PathTree<Fraction> ViaSunnyWednesday => WetFriday.Where(path => path.States[1] == "sun");

    protected override IEnumerable<Question> Write() =>
        [
            Ask("entrance-exam/overall", "The overall pass rate", () => Passing)
                .Mistake(
                    () => Schools.Sum(school => school.PassRate) / 2,
                    "That averages the two pass rates as if the two groups were the same size."
                )
                .Mistake(
                    () => Schools.Sum(school => school.PassRate),
                    "That adds the two pass rates. Weight each by the share of the candidates in its group."
                )
                .Mistake(
                    () => Schools[1].Share * Schools[1].PassRate,
                    "That counts only the passes from outside the school."
                )
                .Hints(
                    "The two cases are “from that school” and “from elsewhere”.",
                    "Multiply the probability of each case by its pass rate, then add."
                )
                .Solution(() =>
                    [
                        "By total probability, with the candidate's school as the cases:",
                        $"$Pr('pass') = {SumOf(Schools, school => $"{school.Share} * {school.PassRate}")} "
                            + $"= {WithDecimal(Passing)}$",
                    ]
                )
                .Code("var answer = Frac(200, 1000) * Frac(60, 200) + Frac(800, 1000) * Frac(15, 100);"),
            Ask("mechanic/matrix", "The machine and the mechanic", () => Mechanic.Matrix)
                .Hints(
                    "Each sentence of the story gives one row.",
                    "Each row has two positive entries, which sum to 1, "
                        + "and a zero for the move that cannot happen in an hour."
                )
                .Solution(() =>
                    [
                        "Each sentence gives the arrows that leave one state, and “otherwise” takes what is left of 1.",
                        Mechanic.Matrix,
                    ]
                )
                .Code("""var answer = "[0.9 0.1 0; 0 0.4 0.6; 0.7 0 0.3]";"""),
            Ask("cards/markov", "Colours of dealt cards", () =>
                    RedAfter(reds: 2, blacks: 0) == RedAfter(reds: 1, blacks: 1)
                )
                .Hints(
                    "The second card was red. Would it help to be told the colour of the first?",
                    "Work out the chance of a red third card after red, red and after black, red."
                )
                .Solution(() =>
                    [
                        $"After red, red the third card is red with probability {RedAfter(2, 0)}. "
                            + $"After black, red it is {RedAfter(1, 1)}. "
                            + $"The present is the same and the past still matters, so the process is not Markov.",
                        "It becomes Markov if the state is the number of red cards and of black cards dealt so far.",
                    ]
                )
                .Code("""var answer = "no";"""),
            Ask("weather-path/rain-sun-sun", "Rain, sun, sun after rain", () =>
                    Weather.PathProbability("rain", "rain", "sun", "sun")
                )
                .Mistake(
                    () => Weather.PathProbability("rain", "sun", "sun"),
                    "That is a step short. Today comes first, and three more days follow it."
                )
                .Mistake(
                    () =>
                        Weather.Power(1)["rain", "rain"]
                        * Weather.Power(2)["rain", "sun"]
                        * Weather.Power(3)["rain", "sun"],
                    "That multiplies three separate forecasts, as if the days were independent. "
                        + "Each factor must be conditional on the day before.",
                    pitfall: 20
                )
                .Hints(
                    "With today, the path has four states and three arrows.",
                    "Follow rain → rain → sun → sun on the diagram, and multiply the labels."
                )
                .Solution(() =>
                    [
                        "The path is rain → rain → sun → sun, with one factor for each arrow:",
                        $"${ProductOf([Weather["rain", "rain"], Weather["rain", "sun"], Weather["sun", "sun"]])}"
                            + $" = {WithDecimal(Weather.PathProbability("rain", "rain", "sun", "sun"))}$",
                    ]
                )
                .Code("var answer = Frac(3, 4) * Frac(1, 4) * Frac(1, 2);"),
            Ask("weather-step/tomorrow", "Tomorrow, when today is uncertain", () => Tomorrow)
                .Mistake(
                    () => Weather.DistributionAfter(1, Weather.Distribution("20% 80%"))["rain"],
                    "The weights are the wrong way round: 20% is today's chance of rain."
                )
                .Mistake(
                    () => Frac(1, 5) * Weather["rain", "rain"],
                    "That is rain on both days. Rain can also follow a sunny day."
                )
                .Mistake(
                    () => (Weather.Matrix * Weather.Distribution("80% 20%"))["rain"],
                    "That uses the arrows that leave rain. Use those that lead into it, weighted by where they start.",
                    pitfall: 20
                )
                .Hints(
                    "There are two cases for today.",
                    "Weight the chance of rain after each kind of day by the chance of that kind of day."
                )
                .Solution(() =>
                    [
                        $"$p_'rain'(1) = {Frac(4, 5)} * {Weather["sun", "rain"]} "
                            + $"+ {Frac(1, 5)} * {Weather["rain", "rain"]} = {WithDecimal(Tomorrow)}$",
                    ]
                )
                .Code("var answer = Frac(4, 5) * Frac(1, 2) + Frac(1, 5) * Frac(3, 4);"),
            ModelQuestions.BikeStand(),
            ModelQuestions.WetSpells(),
            Ask("rainy-tree/paths", "Paths from rain to rain", () => Rainy(4))
                .Mistake(
                    () => Rainy(3),
                    "Those paths are a day short. Tuesday to Saturday is five days and four steps."
                )
                .Mistake(() => Weather.Tree("sun", 4).EndingIn("rain"), "Those paths start from a sunny Tuesday.")
                .Hints(
                    "The first and last days are fixed. Each of the three between can be sun or rain.",
                    "Go through the middle days in order, as a tree does: sun sun sun, then sun sun rain, and so on."
                )
                .Solution(() => ["Three free days, with two choices each, make $2^3$ paths.", Rainy(4)])
                .Code("""var answer = weather.Tree(from: "rain", steps: 4).EndingIn("rain");"""),
            Ask("rainy-tree/total", "Rain four days after rain", () => Rainy(4).Probability)
                .Mistake(
                    () => Rainy(3).Probability,
                    "That is a step too few. Tuesday is step 0, so Saturday is step 4."
                )
                .Mistake(() => Rainy(5).Probability, "That is a step too many. Five days have four steps between them.")
                .Mistake(
                    () => Weather.Power(4)["sun", "rain"],
                    "That is the answer for a sunny Tuesday. The two are close, but not equal."
                )
                .Mistake(
                    () => Weather["rain", "rain"].Pow(4),
                    "That is only the path on which it never stops raining. Add the others."
                )
                .Hints(
                    "Multiply along each of your paths, then add.",
                    "Over the common denominator 256, the sum is easy."
                )
                .Solution(() =>
                    [
                        $"${SumOf(Rainy(4).Paths, path => $"{path.Probability}")} "
                            + $"= {WithDecimal(Rainy(4).Probability)}$",
                        $"That is only {Rainy(4).Probability - Weather.Power(4)["sun", "rain"]} more than "
                            + $"after a sunny Tuesday. Four days on, the start is nearly forgotten.",
                    ]
                )
                .Code("""var answer = weather.Tree(from: "rain", steps: 4).EndingIn("rain").Probability;"""),
            Ask("weather-tree/some-rain", "Rain on at least one day", () => 1 - AllSunny)
                .Mistake(
                    () => Weather.Power(4)["sun", "rain"],
                    "That is rain on Saturday. A path can have rain earlier and still end in sun."
                )
                .Mistake(
                    () =>
                        1
                        - Enumerable
                            .Range(1, 4)
                            .Aggregate(Fraction.One, (product, day) => product * Weather.Power(day)["sun", "sun"]),
                    "That treats the four days as independent. "
                        + "Along a path, each factor is conditional on the day before.",
                    pitfall: 20
                )
                .Hints("It is easier to find the chance that this does not happen.", "Only one path has no rain on it.")
                .Solution(() =>
                    [
                        "Every path qualifies except the one that is sunny throughout:",
                        $"$1 - ({Weather["sun", "sun"]})^4 = {WithDecimal(1 - AllSunny)}$",
                    ]
                )
                .Code("var answer = 1 - Frac(1, 2).Pow(4);"),
            PathChanceTask.Write(),
            Ask("weather-tree/looking-back", "Wednesday, seen from Friday", () =>
                    ViaSunnyWednesday.Probability / WetFriday.Probability
                )
                .Mistake(
                    () => Weather["sun", "sun"],
                    "That was the chance before you saw Friday's rain. The rain is evidence about the days before it."
                )
                .Mistake(
                    () => ViaSunnyWednesday.Probability,
                    "That is the chance of a sunny Wednesday and a wet Friday. "
                        + "You know that Friday is wet, so condition on it."
                )
                .Mistake(
                    () => Weather.Power(2)["sun", "rain"],
                    "That is the chance of a wet Friday given a sunny Wednesday. The question asks for the reverse."
                )
                .Hints(
                    "Draw the three-day tree from sun, and keep only the paths that end in rain.",
                    "What share of their total belongs to the paths with a sunny Wednesday?"
                )
                .Solution(() =>
                    [
                        WetFriday,
                        "Divide the total of the wet-Friday paths that pass through a sunny Wednesday by "
                            + "the total of them all:",
                        $"${ViaSunnyWednesday.Probability} ÷ {WetFriday.Probability} "
                            + $"= {WithDecimal(ViaSunnyWednesday.Probability / WetFriday.Probability)}$",
                        "The Markov property lets us ignore the past once we know the present. "
                            + "It does not let us ignore news from the future.",
                    ]
                )
                .Code(
                    """
                    var wetFriday = weather.Tree(from: "sun", steps: 3).EndingIn("rain");
                    var answer = wetFriday.Where(path => path.States[1] == "sun").Probability / wetFriday.Probability;
                    """
                ),
        ];

    private static PathTree<Fraction> Rainy(int steps) => Weather.Tree("rain", steps).EndingIn("rain");

    private static Fraction RedAfter(int reds, int blacks) => Frac(26 - reds, 52 - reds - blacks);
}
