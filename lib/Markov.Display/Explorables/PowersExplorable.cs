using System.Text.Json.Nodes;

namespace Markov.Display;

/// <summary>The still form of the slider over n or t, and the data that powers.js moves it with.</summary>
internal static class PowersExplorable
{
    public const int MostStates = 12;
    public const string Instead = "Evolve(...).Chart() and HeatMap() show a larger chain.";

    /// <param name="chain">The chain.</param>
    /// <param name="from">A state or a distribution.</param>
    /// <param name="matrixAt">Pⁿ or P(t).</param>
    /// <param name="notch">How far one notch of the slider moves n or t.</param>
    /// <param name="notches">The number of notches.</param>
    /// <param name="position">The notch at which the slider first stands.</param>
    public static Figure Of(
        Chain<double> chain,
        object from,
        Func<double, StateMatrix<double>> matrixAt,
        double notch,
        int notches,
        int position
    )
    {
        var (states, start) = (chain.States, UserVector.ReadStart<double>(chain.States, from));
        var (matrix, time, letter) = (
            matrixAt(position * notch),
            Readout.Number(position * notch),
            chain.IsDiscrete ? "n" : "t"
        );
        var distribution = (start * matrix).Values;
        var data = new JsonObject
        {
            ["step"] = Explorable.Array(matrixAt(notch).ToRows().Select(Explorable.Numbers)),
            ["notch"] = notch,
            ["start"] = Explorable.Numbers(start.Values),
        };
        Markup now = $"<span class='mk-time'>{time}</span>";
        var power = new Formula.Power(new Formula.Identifier("P"), new Formula.Number(time));
        var name = chain.IsDiscrete
            ? Fallback.Of($"<i>P</i><sup>{now}</sup>", $"{power.ToString()}")
            : $"<i>P</i>({now})";
        var table = HeatTable(matrix, states, $"Matrix {name}");
        var origin = Array.IndexOf(start.Values, 1) is >= 0 and var only
            ? Wording.Shorten(states[only].Name)
            : $"({string.Join(", ", start.Values.Select(Decimals.Text))})";
        var bars = Readout.Bars(
            states,
            "probability",
            distribution,
            chain.TimeAverages(start).Values,
            $"<caption>Distribution <i>p</i>({now}) from <bdi>{origin}</bdi></caption>"
        );
        var slider = Readout.Slider(
            $"{(chain.IsDiscrete ? "Steps" : "Time")} <i>{letter}</i>",
            notches,
            1,
            position,
            time
        );
        var note = chain.HasLimit(start)
            ? null
            : Shapes.Note("From this start the distribution never settles. The long-run marks show its average.");
        return new Explorable(
            "powers",
            chain.IsDiscrete ? "The chain after n steps" : "The chain at time t",
            $"A slider moves {letter} from 0 to {Readout.Number(notches * notch)}. "
                + $"At {letter} = {time} the distribution from {origin} is {Readout.List(states, distribution)}.",
            data,
            _ => $"{Readout.Controls(slider)}<div class='mk-panels'>{table}{bars}</div>{note}"
        );
    }

    private static Markup HeatTable(StateMatrix<double> matrix, StateSet states, Markup caption)
    {
        var headings = states.Select(state => Markup.Of($"<th scope='col'>{Readout.Name(state)}</th>"));
        var rows = states.Zip(matrix.ToRows(), Row);
        return $"<div><table class='mk-heat'><caption>{caption}</caption>"
            + $"<thead><tr><th>from ╲ to</th>{headings}</tr></thead><tbody>{rows}</tbody></table></div>";

        static Markup Row(State state, double[] entries) =>
            $"<tr><th scope='row'>{Readout.Name(state)}</th>{entries.Select(Entry)}</tr>";

        static Markup Entry(double entry) => $"<td style='--p:{entry:0.##}'>{Readout.Probability(entry)}</td>";
    }
}
