using System.Collections;
using System.Numerics;

namespace Markov.Exercises;

internal sealed class Chapter04() : Chapter(4, "classifying-states", "Classifying states")
{
    private const int ShortRoute = 6;
    private const int LongRoute = 9;

    public static DiscreteChain<Fraction> Maze =>
        Chain.Discrete(
            "[0 1 0 0 0; 1/2 0 1/2 0 0; 0 0 0 1 0; 0 0 1/2 1/2 0; 1/2 0 0 0 1/2]",
            ["a", "b", "c", "d", "e"]
        );

    private static DiscreteChain<Fraction> Lift => Chain.Discrete("[0 1 0; 1/2 0 1/2; 0 1 0]");

    private static DiscreteChain<Fraction> ChainA => Chain.Discrete("[.2 .1 .7; .1 .3 .6; .3 .4 .3]");

    private static DiscreteChain<Fraction> ChainB =>
        Chain.Discrete("[1/3 1/6 1/4 1/4; 0 0 0 1; 0 0 1 0; 1/8 1/8 1/4 1/2]");

    private static StarPattern Stars => Chain.Pattern("0*0 00* **0");

    private static StarPattern TrafficLight => Chain.Pattern("0*0 00* *00", ["green", "amber", "red"]);

    private static int RingIndex => Chain.Pattern("0*000 00*00 000*0 0000* **000").Classify().RegularityIndex!.Value;

    private static int BusPeriod => (int)BigInteger.GreatestCommonDivisor(ShortRoute, LongRoute);

    protected override IEnumerable<Question> Write() => [.. QuickChecks(), .. Exercises()];

    private static Question[] QuickChecks() =>
        [
            Ask("maze/classes", "The classes of the maze", () => Maze.Classify().Classes)
                .Among(() => Maze.States)
                .Mistake(
                    () => Sets("a b c d e"),
                    "The states are all joined by arrows, but some doors are one-way. "
                        + "A class needs a route in both directions.",
                    pitfall: 3
                )
                .Mistake(() => Sets("a b e", "c d"), "State e reaches a, but can a get back to e?", pitfall: 3)
                .Mistake(() => Sets("a b c d", "e"), "State b reaches c, but can c get back to b?", pitfall: 3)
                .Hints(
                    "Look for round trips. All the states on a round trip are in one class.",
                    "A state that shares no round trip with another is a class by itself."
                )
                .Solution(() =>
                    [
                        "The round trips a → b → a and c → d → c make two classes. "
                            + "Nothing leads back from c to b, or from a to e.",
                        Maze.Classify(),
                    ]
                )
                .Code("var answer = maze.Classify().Classes;"),
            Ask("maze/transient", "The transient states of the maze", () => Maze.Classify().TransientStates)
                .Among(() => Maze.States)
                .Mistake(
                    () => Maze.Classify().RecurrentStates,
                    "Those are the recurrent states: once there, the chain cannot leave."
                )
                .Mistake(() => Set("a b"), "A loop makes a return possible, but not sure. Does any arrow leave e?")
                .Mistake(
                    () => Set("e"),
                    "A round trip makes a return possible, but not sure. Look for an arrow that leaves each class."
                )
                .Hints(
                    "Go through the classes that you found. Which are closed?",
                    "If one arrow leaves a class, every state of that class is transient."
                )
                .Solution(() =>
                    [
                        $"The arrows b → c and e → a leave their classes. "
                            + $"Only {Maze.Classify().RecurrentStates} is closed, "
                            + $"so the transient states are {Maze.Classify().TransientStates}.",
                    ]
                )
                .Code("var answer = maze.Classify().TransientStates;"),
            Ask("bus/period", "The period of the depot", () => BusPeriod)
                .In("steps")
                .Mistake(
                    () => ShortRoute,
                    "That is the shortest return. The period must divide every return time, the longer route's too.",
                    pitfall: 2
                )
                .Mistake(
                    () => ShortRoute * LongRoute / BusPeriod,
                    "That is the least common multiple. The period is the greatest common divisor."
                )
                .Mistake(() => 1, "Two different return times give period 1 only if they have no common factor.")
                .Hints(
                    "List the first few steps at which the bus can be at the depot.",
                    "What is the largest number that divides them all?"
                )
                .Solution(() =>
                    [
                        $"Every return time is a sum of sixes and nines, "
                            + $"so the period is $gcd({ShortRoute}, {LongRoute}) = {BusPeriod}$. "
                            + $"The bus is never back after just {BusPeriod} steps: "
                            + $"the period need not itself be a return time.",
                    ]
                )
                .Code("var answer = 3;"),
            Ask("stars/square", "The square of a pattern", () => Stars.Power(2))
                .Mistake(() => Stars, "That squares each entry by itself. A matrix product takes row times column.")
                .Mistake(() => Stars.Power(3), "That is the cube, with paths of three steps.")
                .Hints(
                    "Row $i$ of the square shows where two steps from $i$ can end.",
                    "For each star in row $i$, take the row of the state that it points to. "
                        + "Lay those rows on top of each other."
                )
                .Solution(() =>
                    [
                        "State 0 leads only to 1, so its new row is the old row 1. "
                            + "State 1 leads only to 2, so it gets the old row 2. "
                            + "State 2 leads to 0 or 1, so it gets the stars of both their rows.",
                        Stars.Power(2),
                    ]
                )
                .Code("""var answer = Chain.Pattern("0*0 00* **0").Power(2);"""),
            Ask("traffic-light/irreducible", "The traffic light", () => TrafficLight.Classify().IsIrreducible)
                .Mistake(
                    () => false,
                    "Zeros in every power show that the chain is not regular. "
                        + "Irreducible asks less: each state must reach each other in some number of steps.",
                    pitfall: 4
                )
                .Hints("Can each colour reach each other colour, given time?")
                .Solution(() =>
                    [
                        "One round trip passes through all three colours, so they form one class. "
                            + "The zeros come from the period.",
                        TrafficLight.Classify(),
                    ]
                )
                .Code("""var answer = "yes";"""),
            Ask("lift/hundred-moves", "The lift after 100 moves", () => Lift.DistributionAfter(100, 0))
                .Mistake(
                    () => Lift.Stationary().Vector,
                    "That is the stationary vector, which gives the shares of time. "
                        + "But does this chain settle down? Find its period.",
                    pitfall: 5
                )
                .Mistake(() => Lift.DistributionAfter(99, 0), "That is where the lift is after an odd number of moves.")
                .Mistake(
                    () => Lift.DistributionAfter(0, 0),
                    "The lift can be back at the bottom after an even number of moves, but it need not be."
                )
                .Hints("Work out the distribution after one, two, three and four moves.")
                .Solution(() =>
                    [
                        "The period is 2. After every odd move the lift is on the middle floor, "
                            + "and the next move takes it up or down with equal chances.",
                        Lift.Evolve(0, 4),
                        "Move 100 is even, so it is like move 2. The stationary vector is the average of "
                            + "the two alternating rows, and is never reached.",
                    ]
                )
                .Code("""var answer = Chain.Discrete("[0 1 0; 1/2 0 1/2; 0 1 0]").DistributionAfter(100, from: 0);"""),
        ];

    private static Question[] Exercises() =>
        [
            Ask("classify-a/kind", "What kind of chain A is", () => ChainA.Classify() switch
                    {
                        { IsErgodic: true } => "ergodic",
                        { IsIrreducible: true } => "periodic",
                        _ => "reducible",
                    })
                .Among("reducible", "periodic", "ergodic")
                .Mistake(() => "periodic", "Look at the diagonal. What does a loop do to the period?")
                .Mistake(() => "reducible", "Can you name a state that some other state cannot reach?")
                .Hints("How many zeros does the matrix have?")
                .Solution(() =>
                    [
                        "The matrix itself has no zero, so the chain is regular. "
                            + "For a finite chain that is the same as ergodic.",
                        ChainA.Classify(),
                    ]
                )
                .Code("""var answer = "ergodic";"""),
            Ask("classify-a/limit", "The limit of chain A", () => ChainA.Stationary().Vector)
                .Mistake(() => ChainA.Matrix.Row(0), "That is the distribution after one step.")
                .Mistake(
                    () => ChainA.Distribution("1/3 1/3 1/3"),
                    "The limit is uniform only if the columns sum to 1 as well as the rows."
                )
                .Hints(
                    "A regular chain tends to its stationary vector from every start.",
                    "Solve $v = vP$, with one equation replaced by the sum of the entries."
                )
                .Solution(() =>
                    [
                        "The chain is regular, so the limit exists and is the stationary vector.",
                        ChainA.Stationary().Explain(),
                    ]
                )
                .Code("var answer = chainA.Stationary();"),
            Ask("classify-b/classes", "The classes of chain B", () => ChainB.Classify().Classes)
                .Among(() => ChainB.States)
                .Mistake(
                    () => Sets("0 1 2 3"),
                    "Every state can reach 2, but where can 2 go? Communication must be mutual.",
                    pitfall: 3
                )
                .Mistake(
                    () => Sets("0 3", "1", "2"),
                    "State 1 has no arrow to 0, but a route of several steps will do."
                )
                .Hints(
                    "Draw the diagram. Is there a row with a 1 on the diagonal?",
                    "Look for a round trip that starts 0 → 1."
                )
                .Solution(() => [ChainB.Classify().Explain()])
                .Code("var answer = chainB.Classify().Classes;"),
            Ask("classify-b/transient", "The transient states of chain B", () => ChainB.Classify().TransientStates)
                .Among(() => ChainB.States)
                .Mistake(
                    () => Set("0 3"),
                    "State 1 has no arrow straight out of its class, "
                        + "but it can leave by way of another state. A class is transient as a whole."
                )
                .Mistake(
                    () => ChainB.Classify().RecurrentStates,
                    "That state is absorbing, so it returns at every step. It is recurrent."
                )
                .Hints("Which class has an arrow that leaves it?")
                .Solution(() =>
                    [
                        $"State 2 is absorbing. Arrows lead into it from the other class, "
                            + $"so all of {ChainB.Classify().TransientStates} are transient.",
                    ]
                )
                .Code("var answer = chainB.Classify().TransientStates;"),
            Ask("classify-b/limit", "The limit of the powers of chain B", () => ChainB.LimitMatrix())
                .Hints(
                    "Row $i$ of the limit says where the chain ends up from $i$.",
                    "Transient states are visited only finitely often. What is left?"
                )
                .Solution(() =>
                    [
                        "From every start, the chain ends in its only closed class. "
                            + "So a reducible chain can forget its start too.",
                        ChainB.LimitMatrix(),
                    ]
                )
                .Code("""var answer = "[0 0 1 0; 0 0 1 0; 0 0 1 0; 0 0 1 0]";"""),
            CanReachTask.Write(),
            Ask("ring/first-positive-power", "The ring with a short cut", () => RingIndex)
                .Mistake(
                    () => RingIndex - 1,
                    "That power still has one zero. Can state 0 be back at 0 in that many steps?"
                )
                .Mistake(
                    () => 5,
                    "Within that many steps every state can reach every other, "
                        + "but one single number of steps must serve all pairs.",
                    pitfall: 4
                )
                .Hints(
                    "A return to 0 goes round the whole ring at least once, "
                        + "and may add any number of laps of either length.",
                    "Find the largest number that is not 5 plus a sum of fours and fives. "
                        + "Or experiment with `Chain.Pattern(…).Power(n)`."
                )
                .Solution(() =>
                    [
                        "State 0 can be back after $5 + 4a + 5b$ steps, for whole numbers $a$ and $b$. "
                            + "The largest number that is not a sum of fours and fives is 11, so entry (0, "
                            + "0) is still zero in $P^16$.",
                        $"Wielandt's bound says that no zero is left in the power $(5 - 1)^2 + 1 "
                            + $"= {RingIndex}$. So that is the first, and the bound cannot be improved.",
                    ]
                )
                .Code("""var answer = Chain.Pattern("0*000 00*00 000*0 0000* **000").Classify().RegularityIndex;"""),
        ];

    private static IEnumerable Set(string states) => AnyOrder(states.Split(' '));

    private static IEnumerable[] Sets(params string[] classes) => Array.ConvertAll(classes, Set);
}
