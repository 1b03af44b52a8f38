namespace Markov.Checks;

/// <summary>What keeps a model from being a chain at all. Each method gives a sentence, or null.</summary>
internal static class ModelFaults
{
    private static readonly Fraction SumSlack = Frac(1, 400);
    private static readonly Fraction DiagonalSlack = Frac(1, 100);

    public static string? OfEntries(Model model)
    {
        foreach (var from in model.All)
        {
            foreach (var to in model.Next(from).Where(to => model.Move(from, to).Value.Constant?.Sign < 0))
            {
                var kind = model.IsContinuous ? "rate" : "probability";
                var advice = from == to ? " This story goes in steps, so it needs probabilities and not rates." : "";
                return $"The {kind} from {model.Quote(from)} to {model.Quote(to)} is negative.{advice}";
            }
        }

        return model.IsContinuous
            ? model.All.Select(state => OfDiagonal(model, state)).FirstOrDefault(fault => fault is not null)
            : null;
    }

    public static string? OfSums(Model model)
    {
        bool IsOne(Symbolic sum) => IsNear(sum, 1, model.HasDecimals ? SumSlack : 0);
        Symbolic Inflow(int to) => model.All.Aggregate(Symbolic.Zero, (sum, from) => sum + model.Entry(from, to));

        if (model.IsContinuous || model.All.Where(i => !IsOne(model.Outflow(i))).ToList() is not [var state, ..])
        {
            return null;
        }

        var sum =
            $"The probabilities from {model.Quote(state)} add up to {Decimals.InMessage(model.Outflow(state))}, not 1.";
        if (model.All.All(to => IsOne(Inflow(to))))
        {
            return $"{sum} Your columns do add up to 1: a row stands for \"from\", and a column for \"to\".";
        }

        if (!model.Next(state).Any())
        {
            return $"No arrow leaves {model.Quote(state)}. Check its spelling, or give it an arrow to itself with probability 1.";
        }

        return model.Move(state, state).IsZero ? $"{sum} If the chain can stay there, that needs an arrow too." : sum;
    }

    private static string? OfDiagonal(Model model, int state)
    {
        var (written, due) = (model.Weights[state][state], model.Entry(state, state));
        if (written.IsZero || IsNear(written.Value, due, model.HasDecimals ? DiagonalSlack : 0))
        {
            return null;
        }

        return $"Your chain has {written} from {model.Quote(state)} to itself. This story runs in continuous time, "
            + "so give rates: a diagonal entry is minus the total rate of leaving, and may be left out.";
    }

    private static bool IsNear(Symbolic value, Symbolic target, Fraction slack) =>
        value == target
        || (
            value.Constant is { } mine
            && target.Constant is { } right
            && Fraction.Abs(mine - right) <= slack * Fraction.Abs(right)
        );
}
