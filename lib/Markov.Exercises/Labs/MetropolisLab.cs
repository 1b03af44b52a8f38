namespace Markov.Exercises;

internal sealed class MetropolisLab() : Lab("metropolis")
{
    private const int Atoms = 60;
    private const double Coldness = 2;
    private const double StepsPerMinute = 60 * 1e7;

    private static DiscreteChain<Fraction> Rooms => Corridor(1, 3, 6, 2);

    private static Fraction FirstDistance => Rooms.DistanceAfter(1, from: 0);

    private static DiscreteChain<Fraction> MovesOnly =>
        Chain.Discrete(Enumerable.Range(0, 4), (int i, int j) =>
            i == j ? Fraction.Zero : Rooms[i, j] / (1 - Rooms[i, i])
        );

    private static DiscreteChain<Fraction> TwoWeights => Chain.Discrete("[9/10 1/10; 1/40 39/40]");

    private static DiscreteChain<double> Magnet =>
        field ??= Chain.Discrete(Enumerable.Range(0, Atoms + 1), (int up, int next) => MagnetStep(up, next));

    private static double AllUp => Magnet.Stationary()[Atoms];

    private static double EscapeSteps => Magnet.Hitting(Atoms / 2).MeanTime[Atoms].Value;

    protected override IEnumerable<Question> Write() =>
        [
            Ask("detailed-balance/way-back", "The probability of the way back", () => Frac(2, 5) * Frac(3, 5))
                .Mistake(
                    () => Frac(5, 2) * Frac(3, 5),
                    "The ratio is upside down. The heavier state must be the harder one to leave."
                )
                .Mistake(
                    () => Frac(3, 5),
                    "Equal probabilities balance only equal weights. It is the flows that must be equal."
                )
                .Hints("Write down $w_i p_(ij) = w_j p_(ji)$ and put in what you know.")
                .Solution(() => [$"$p_(ji) = (w_i p_(ij))/w_j = (2 * 0.6)/5 = {WithDecimal(Frac(2, 5) * Frac(3, 5))}$"])
                .Code("var answer = 2 * 0.6 / 5;"),
            Ask("corridor/matrix", "A Metropolis matrix", () => Corridor(2, 1, 4).Matrix)
                .Mistake(() => Corridor(2, 4, 1).Matrix, "The rooms are out of order. The lightest is in the middle.")
                .Hints(
                    "Each neighbour is proposed half of the time. Multiply that by the chance of accepting.",
                    "The diagonal takes whatever is left of each row, including proposals to go through a wall."
                )
                .Solution(() =>
                    [
                        "From the middle both moves are uphill, so both are accepted. "
                            + "From the ends, the move to the middle is accepted with probability $1/2$ and $1/4$.",
                        Corridor(2, 1, 4).Matrix,
                    ]
                )
                .Code("""var answer = "[3/4 1/4 0; 1/2 0 1/2; 0 1/8 7/8]";"""),
            Ask("corridor/distance", "The distance after one step", () => FirstDistance)
                .Mistake(() => 2 * FirstDistance, "That is the sum of the differences. The distance is half of it.")
                .Mistake(
                    () => Rooms.DistanceAfter(0, from: 0),
                    "That is the distance at the start. Take one step first."
                )
                .Mistake(
                    () => Frac(1, 2),
                    "That is the largest difference in one room. Add all the differences, and halve the sum."
                )
                .Hints(
                    "$p(1)$ is the row of $P$ for room 0.",
                    "Write both vectors in twelfths. Rooms that cannot be reached yet count too."
                )
                .Solution(() =>
                    [
                        "In twelfths, $p(1)$ is (6, 6, 0, 0) and $v$ is (1, 3, 6, 2).",
                        $"$1/2 * (5 + 3 + 6 + 2)/12 = {WithDecimal(FirstDistance)}$",
                        "The event on which they disagree most is “in room 2 or 3”.",
                    ]
                )
                .Code("var answer = rooms.DistanceAfter(1, from: 0);"),
            Ask("magnet/acceptance", "Accepting a flip", () => Acceptance(45, 44))
                .Mistake(
                    () => Flip(45, 44),
                    "That includes the chance of picking an atom that points up. It has been picked already."
                )
                .Mistake(
                    () => 1,
                    "That holds for a flip towards the majority. "
                        + "This one makes the atoms agree less, so the weight falls."
                )
                .Hints(
                    "After the flip, 44 atoms point up.",
                    "Divide the new weight by the old. `MagnetWeight` computes them."
                )
                .Solution(() =>
                    [
                        "The magnetisation falls from $30/60$ to $28/60$, and $(βN)/2 = 60$. "
                            + "So the ratio of the weights is",
                        $"$exp((28^2 - 30^2)/60) ≈ {Acceptance(45, 44)}$",
                    ]
                )
                .Code("var answer = MagnetWeight(44, 2) / MagnetWeight(45, 2);"),
            Ask("corridor/moves-only", "Leaving out the refusals", () => MovesOnly.Stationary())
                .Mistake(
                    () => Rooms.Stationary(),
                    "Those are the shares when every step is recorded. He counts a long stay only once."
                )
                .Hints(
                    "He records a room once for each time that the chain leaves it.",
                    "In the long run, the chain leaves room $i$ in a share $v_i (1 - p_(ii))$ of all steps. "
                        + "Scale these to sum to 1."
                )
                .Solution(() =>
                    [
                        "Room $i$ is left in a share $v_i (1 - p_(ii))$ of the steps. "
                            + "In 24ths these are 1, 4, 5 and 2, and scaling them to sum to 1 gives",
                        MovesOnly.Stationary(),
                        "The heaviest room gets too little, since that is where most proposals are refused.",
                    ]
                )
                .Code(
                    """
                    var leaving = new[] { 0, 1, 2, 3 }.Select(i => v[i] * (1 - rooms[i, i])).ToArray();
                    var answer = leaving.Select(share => share / leaving.Sum()).ToArray();
                    """
                ),
            Ask("two-weights/mixing-time", "A mixing time by hand", () => (int)TwoWeights.MixingTime())
                .In("steps")
                .Mistake(
                    () => (int)TwoWeights.MixingTime() - 1,
                    "At that step the distance is still a little above a quarter. Round up."
                )
                .Mistake(() => 0, "That holds from the heavy state. The mixing time is for the worst start.")
                .Hints(
                    "Write down $P$. With two states, the second eigenvalue is $1 - p_(01) - p_(10)$.",
                    "The distance is multiplied by that eigenvalue at each step. "
                        + "What is it at step 0, from the light state?"
                )
                .Solution(() =>
                    [
                        "The chain moves up with probability $1/10$ and down with $1/40$, so the second "
                            + "eigenvalue is $7/8$. From the light state the distance is $4/5 * (7/8)^n$.",
                        $"That is {TwoWeights.ToDouble().DistanceAfter(8, from: 0)} after 8 steps and "
                            + $"{TwoWeights.ToDouble().DistanceAfter(9, from: 0)} after 9.",
                    ]
                )
                .Code("var answer = (int)Math.Ceiling(Math.Log(0.25 / 0.8) / Math.Log(7.0 / 8));"),
            Ask("friends/acceptance", "Sampling a social network", () => Frac(1, 10) / Frac(1, 4))
                .Mistake(
                    () => 1,
                    "The weights are equal, but the proposal is not symmetric. "
                        + "Accepting everything would favour popular members."
                )
                .Mistake(
                    () => Frac(1, 10),
                    "That is the chance of proposing the way back. "
                        + "Compare it with the chance of proposing the way there."
                )
                .Hints(
                    "Uniform means that all the weights are equal.",
                    "$q_(ij)$ is one over the number of friends of $i$."
                )
                .Solution(() =>
                    [
                        $"The weights cancel, which leaves $q_(ji)/q_(ij) = 1/10 ÷ 1/4 = {Frac(1, 10) / Frac(1, 4)}$.",
                        "Popular members are proposed more often, so they must be refused more often.",
                    ]
                )
                .Code("var answer = Frac(1, 10) / Frac(1, 4);"),
            HastingsTask.Write(),
            Ask("magnet/unanimous", "All the atoms agree", () => 2 * AllUp)
                .Mistake(() => AllUp, "That is one of the two ways for them to agree.")
                .Hints(
                    "Which values of $k$ mean that all the atoms agree?",
                    "`cold.Stationary()[k]` is the long-run probability of $k$."
                )
                .Solution(() =>
                    [
                        $"$v_0 + v_(60) = 2 * {AllUp} ≈ {2 * AllUp}$",
                        "Her runs estimate this well: they see “all up” twice as often as they should, "
                            + "and “all down” never. "
                            + "The peaks are mirror images, so one is enough for any quantity that ignores the sign.",
                    ]
                )
                .Code("var answer = cold.Stationary()[0] + cold.Stationary()[60];"),
            Ask("magnet/escape", "The time to leave a peak", () => EscapeSteps / StepsPerMinute)
                .In("minutes")
                .Mistake(() => EscapeSteps, "That is the number of steps. Turn it into minutes.")
                .Mistake(() => 60 * EscapeSteps / StepsPerMinute, "That is in seconds.")
                .Hints(
                    "In the chain `cold`, which states are “all up” and $m = 0$?",
                    "`cold.Hitting(to: k).MeanTime` has the mean number of steps from each start."
                )
                .Solution(() =>
                    [
                        $"The mean hitting time of $k = 30$ from $k = 60$ is {EscapeSteps} steps, "
                            + $"which is {EscapeSteps / StepsPerMinute} minutes.",
                        "Even then, the chain falls back to the same side half of the time, and a good "
                            + "average needs many crossings. The wait grows exponentially with the number of atoms.",
                    ]
                )
                .Code("var answer = cold.Hitting(to: 30).MeanTime[60].Value / 10_000_000 / 60;"),
        ];

    private static DiscreteChain<Fraction> Corridor(params int[] weights)
    {
        Fraction Move(int from, int to) =>
            Math.Abs(to - from) == 1
                ? Frac(Math.Min(weights[from], weights.ElementAtOrDefault(to)), 2 * weights[from])
                : 0;
        return Chain.Discrete(Enumerable.Range(0, weights.Length), (int i, int j) =>
            i == j ? 1 - Move(i, i - 1) - Move(i, i + 1) : Move(i, j)
        );
    }

    private static double Magnetisation(int up) => ((2.0 * up) - Atoms) / Atoms;

    private static double Acceptance(int up, int next) =>
        Math.Min(
            1,
            Math.Exp(Coldness * Atoms * (Math.Pow(Magnetisation(next), 2) - Math.Pow(Magnetisation(up), 2)) / 2)
        );

    private static double Flip(int up, int next) =>
        (double)(next < up ? up : Atoms - up) / Atoms * Acceptance(up, next);

    private static double MagnetStep(int up, int next) =>
        Math.Abs(next - up) switch
        {
            0 => Math.Max(0, 1 - Flip(up, up - 1) - Flip(up, up + 1)),
            1 => Flip(up, next),
            _ => 0,
        };
}
