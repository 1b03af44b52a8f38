namespace Markov.Exercises;

/// <summary>The chapters' questions in which the student chooses the states.</summary>
internal static class ModelQuestions
{
    private static readonly string[] StandStates = ["empty", "one bike", "full"];
    private static readonly string[] GameStates = ["no head", "one head", "over"];

    public static Question BikeStand()
    {
        var stand = Chain.Discrete("[.8 .2 0; .3 .5 .2; 0 .3 .7]", StandStates);
        return Ask("bike-stand/model", "A stand for two bikes", () => stand)
            .AnyStates()
            .Mistake(
                () => Chain.Discrete("[.5 .5 0; .3 .5 .2; 0 .5 .5]", StandStates),
                "Someone who goes elsewhere leaves the stand as it was. Their probability belongs to staying."
            )
            .Hints(
                "What must you know about the stand now, to say what it may look like in a minute?",
                "For each state, go through the three things that can happen, and see where each leads. "
                    + "If two lead to the same state, add their probabilities."
            )
            .Solution(() =>
                [
                    "Let the state be the number of bikes. It does not matter which place a bike is in, or how long "
                        + "it has stood there. The empty stand stays empty if nobody comes, and also if someone "
                        + "comes for a bike, so those two probabilities add. The full stand is similar.",
                    stand.Matrix,
                ]
            )
            .Code(
                """"
                var answer = """
                    0 -> 0: 0.8; 0 -> 1: 0.2
                    1 -> 0: 0.3; 1 -> 1: 0.5; 1 -> 2: 0.2
                    2 -> 1: 0.3; 2 -> 2: 0.7
                    """;
                """"
            );
    }

    public static Question WetSpells()
    {
        var spells = Chain.Discrete("[3/4 1/4 0; 1/2 0 1/2; 1/5 0 4/5]", ["dry", "wet1", "wet2"]);
        return Ask("wet-spells/model", "Rain that settles in", () => spells)
            .Observed(state => state == "dry" ? "dry" : "wet", from: "dry")
            .Mistake(
                () => Chain.Discrete("[3/4 1/4; 1/2 1/2]", ["dry", "wet"]),
                "That treats every wet day as the first of its spell. After dry → wet → wet your chain rains again "
                    + "with probability 1/2, and the story does not. One wet state cannot remember enough."
            )
            .Mistake(
                () => Chain.Discrete("[3/4 1/4; 1/5 4/5]", ["dry", "wet"]),
                "That treats every wet day as if the rain had settled in. After dry → wet your chain rains again "
                    + "with probability 4/5, and the story does not. One wet state cannot remember enough."
            )
            .Hints(
                "It is wet today. What else would you ask before you forecast tomorrow?",
                "Split “wet” into two states, by whether yesterday was wet too. Does “dry” need splitting?"
            )
            .Solution(() =>
                [
                    "Today's weather is not enough, since a wet day has two different futures. So let wet1 be the "
                        + "first day of a wet spell, and wet2 any later day. Every dry day has the same future.",
                    spells.Matrix,
                    "The four pairs (yesterday, today) are right too. Two of them, (dry, dry) and (wet, dry), have "
                        + "the same row, and merging them gives this chain.",
                ]
            )
            .Code(
                """"
                var answer = """
                    dry -> dry: 3/4; dry -> wet1: 1/4
                    wet1 -> dry: 1/2; wet1 -> wet2: 1/2
                    wet2 -> dry: 1/5; wet2 -> wet2: 4/5
                    """;
                """"
            );
    }

    public static Question TwoHeads()
    {
        var game = Chain.Discrete("[1/2 1/2 0; 1/2 0 1/2; 0 0 1]", GameStates);
        return Ask("two-heads/model", "Waiting for two heads", () => game)
            .Observed(state => state == "over" ? "over" : "playing", from: "no head")
            .Mistake(
                () => Chain.Discrete("[3/4 1/4; 0 1]", ["playing", "over"]),
                "That game can be over after a single toss. Successive pairs of tosses overlap, "
                    + "so they are not independent tries."
            )
            .Mistake(
                () => Chain.Discrete("[1/2 1/2 0; 0 1/2 1/2; 0 0 1]", GameStates),
                "In that chain, progress is never lost. What does a tail do to a run of heads?"
            )
            .Hints(
                "Of all the tosses so far, which ones matter for when the game will end?",
                "Let the state be the number of heads in the present run."
            )
            .Solution(() =>
                [
                    "Only the present run of heads matters. A head lengthens it, and a tail sends it back to nothing.",
                    game.Matrix,
                    "With $m_i$ for the mean number of tosses still to come after a run of $i$ heads,",
                    "$m_0 = 1 + 1/2 m_0 + 1/2 m_1$ $m_1 = 1 + 1/2 m_0$",
                    $"So the game lasts {game.FirstPassage("no head", "over").MeanTime} tosses on average.",
                ]
            )
            .Code(
                """"
                var answer = """
                    none -> none: 1/2; none -> one: 1/2
                    one -> none: 1/2; one -> over: 1/2
                    over -> over: 1
                    start: none
                    """;
                """"
            );
    }

    public static Question RepairStages()
    {
        static ContinuousChain<Fraction> Stages(Fraction fail, Fraction find, Fraction mend) =>
            Chain.Continuous(("working", "finding", fail), ("finding", "mending", find), ("mending", "working", mend));

        var machine = Stages(Frac(1, 2), Frac(24, 3), Frac(24, 9));
        return Ask("repair-stages/model", "A repair in two stages", () => machine)
            .Observed(state => state == "working" ? "working" : "broken", from: "working")
            .In("per day")
            .Mistake(
                () => Chain.Continuous(("working", "broken", Frac(1, 2)), ("broken", "working", Frac(24, 12))),
                "That repair has the right mean, but it is memoryless. The real one cannot end until the fault has "
                    + "been found, so very short repairs are much rarer than in your chain."
            )
            .Mistake(
                () => Stages(Frac(1, 2), Frac(1, 3), Frac(1, 9)),
                "Two of those rates are per hour, and one is per day. Give them all per day."
            )
            .Mistake(
                () => Stages(Frac(1, 48), Frac(1, 3), Frac(1, 9)),
                "That is the right chain with rates per hour. The question asks for rates per day."
            )
            .Mistake(
                () => Stages(2, Frac(3, 24), Frac(9, 24)),
                "Those are the mean times. A rate is 1 divided by the mean time."
            )
            .Hints(
                "A stay in one state is always exponential. Is the sum of two exponential times exponential?",
                "Give each stage of the repair a state of its own. Its rate is 1 divided by its mean length in days."
            )
            .Solution(() =>
                [
                    "“Broken” is not one state, since the time that a repair still needs depends on whether the fault "
                        + "has been found. Each stage by itself is memoryless, and its rate per day is 24 divided by "
                        + "its mean in hours.",
                    machine.Matrix,
                    "A customer could not tell if the two stages came in the other order, so that chain is right too.",
                ]
            )
            .Code(
                """"
                var answer = """
                    working -> broken1: 1/2
                    broken1 -> broken2: 8
                    broken2 -> working: 8/3
                    """;
                """"
            );
    }

    public static Question UnlikePumps()
    {
        const string FirstFailure = "0 -> 1old: 2; 0 -> 1new: 1; 1old -> 0: 10; 1new -> 0: 20; ";
        const string OneWayDown = FirstFailure + "1old -> 2: 1; 1new -> 2: 2; ";
        var pumps = Chain.Continuous(
            ("0", "1old", 2),
            ("0", "1new", 1),
            ("1old", "0", 10),
            ("1new", "0", 20),
            ("1old", "2old", 1),
            ("1new", "2new", 2),
            ("2old", "1new", 10),
            ("2new", "1old", 20)
        );
        return Ask("unlike-pumps/model", "Two unlike pumps and one fitter", () => pumps)
            .Observed(state => state.Name[0], from: "0")
            .In("per year")
            .Mistake(
                () => FirstFailure + "1old -> 2old: 1; 1new -> 2new: 2; 2old -> 1old: 10; 2new -> 1new: 20",
                "Both pumps are down, and the fitter finishes the one that he is working on. Which is still down?"
            )
            .Mistake(
                () => FirstFailure + "1old -> 2old: 2; 1new -> 2new: 1; 2old -> 1new: 10; 2new -> 1old: 20",
                "While one pump is down, it is the other that can fail. Whose rate belongs on that arrow?"
            )
            .Mistake(
                () => OneWayDown + "2 -> 1new: 10; 2 -> 1old: 20",
                "With both pumps down, your chain repairs both at once. There is only one fitter."
            )
            .Mistake(
                () => OneWayDown + "2 -> 1old: 20",
                "With both pumps down, your fitter always works on the new one. He should finish what he has begun."
            )
            .Mistake(
                () => OneWayDown + "2 -> 1new: 10",
                "With both pumps down, your fitter always works on the old one. He should finish what he has begun."
            )
            .Hints(
                "One pump is down. What must you know, to say how soon it will be back?",
                "Both pumps are down. Is that all you need to know? Let the state also say where the fitter is."
            )
            .Solution(() =>
                [
                    "The number down is not Markov, and nor is the set of pumps that are down: with both down, it "
                        + "matters which failed first. So name a state by the number down and the pump being repaired.",
                    pumps.Matrix,
                    "When the fitter finishes the old pump in 2old, the new one is still down, so that arrow leads to 1new.",
                ]
            )
            .Code(
                """"
                var answer = """
                    0 -> 1old: 2; 1old -> 0: 10; 1old -> 2old: 1; 2old -> 1new: 10
                    0 -> 1new: 1; 1new -> 0: 20; 1new -> 2new: 2; 2new -> 1old: 20
                    """;
                """"
            );
    }
}
