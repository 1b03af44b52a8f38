using System.Text.Json.Nodes;

namespace Markov.Display;

/// <summary>
/// The still form of the sliders over a symbolic chain's parameters, and the data that parameters.js moves it with.
/// </summary>
internal sealed class ParametersExplorable
{
    private const int MostStates = 12;
    private const int ContinuousIntervals = 140;

    private readonly Chain<Symbolic> chain;
    private readonly Chain<double> numeric;
    private readonly StateVector<double> start;
    private readonly double until;
    private readonly Slider[] sliders;

    public ParametersExplorable(Chain<Symbolic> chain, object from, double until, Slider[] sliders)
    {
        Explorable.RequireStates(
            chain.States,
            MostStates,
            "With(...).Evolve(...).Chart() shows a larger chain for one choice of values."
        );
        var symbols = chain.Arrows.SelectMany(arrow => arrow.Weight.SymbolNames).ToHashSet();
        if (symbols.Except(sliders.Select(slider => slider.Name)).ToList() is [var first, ..] missing)
        {
            throw new MarkovException(
                $"There is no slider for {SymbolName.List(missing)}. "
                    + $"Add a pair such as ({SymbolName.Typeset(first)}, 0.5) for each symbol."
            );
        }

        var values = Array.ConvertAll(sliders, slider => (slider.Symbol, slider.Value));
        numeric = chain is DiscreteChain<Symbolic> discrete
            ? discrete.With(values)
            : ((ContinuousChain<Symbolic>)chain).With(values);
        (this.chain, start, this.until, this.sliders) = (
            chain,
            UserVector.ReadStart<double>(chain.States, from),
            until,
            sliders
        );
    }

    private int Intervals => chain.IsDiscrete ? (int)until : ContinuousIntervals;

    /// <summary>One curve per state.</summary>
    public Figure OfStates() =>
        Draw(
            "State probabilities",
            [
                .. chain.States.Select(
                    (state, i) => new Curve(state.Name, Palette.Of(state), i / Palette.Count, [i], false)
                ),
            ]
        );

    /// <summary>The chance of being up, and of having been up throughout.</summary>
    public Figure OfUpStates(int[] up) =>
        up.Length > 0 && up.Length < chain.States.Count
            ? Draw(
                "Availability and reliability",
                [
                    new("availability A(t)", Palette.Blue, 0, up, false),
                    new("reliability R(t)", Palette.Red, 1, up, true),
                ]
            )
            : throw new MarkovException(
                $"{(up.Length == 0 ? "No" : "Every")} state is listed as up. "
                    + $"List some of {chain.States.Quoted()}, and leave out those that are down."
            );

    private Explorable Draw(string title, Curve[] curves)
    {
        var solved = Array.ConvertAll(curves, Solve);
        var stops = Array.ConvertAll(sliders, slider => slider.Stops(chain.IsDiscrete));
        var end = $"{(chain.IsDiscrete ? "n" : "t")} = {Decimals.Text(until)}";
        var controls = sliders.Zip(stops, (slider, values) =>
            Readout.Slider(
                MathMl.Write(Formula.Of(slider.Symbol)),
                values.Length - 1,
                1,
                Array.IndexOf(values, slider.Value),
                "",
                $" aria-label='{slider.Symbol.ToString()}'"
            )
        );
        var lines = curves.Zip(solved, (curve, result) =>
            CurveFrame.Curve(result.Values, result.LongRun, curve.Color, curve.Dash)
        );
        var rows = curves.Zip(solved, (curve, result) => Row(curve, result.Values[^1], result.LongRun));
        Markup table =
            $"<div><table><thead><tr><th>curve</th><th>at {end}</th><th>long run ┈</th></tr></thead>"
            + $"<tbody>{rows}</tbody></table></div>";
        var setting = Wording.List(sliders.Select(slider => $"{slider.Symbol} = {Decimals.Text(slider.Value)}"));
        var endValues = curves.Zip(solved, (curve, result) =>
            $"{Wording.Shorten(curve.Name)} {Readout.Probability(result.Values[^1])}"
        );
        return new(
            "parameters",
            title,
            $"Curves that move with sliders. For {setting}, at {end}: {string.Join(", ", endValues)}.",
            Data(curves, stops),
            Content
        );

        Markup Content(Figure figure)
        {
            var chart = Drawing.Frame(figure, CurveFrame.Bounds, $"{CurveFrame.Axes(until, chain.IsDiscrete)}{lines}");
            return $"{Readout.Controls($"{controls}")}<p class='mk-until-awake'>{setting}</p>"
                + $"<div class='mk-panels'>{chart}{table}</div><p class='mk-status mk-warning' role='status'></p>";
        }
    }

    private static Markup Row(Curve curve, double atEnd, double longRun)
    {
        var stroke = CurveFrame.Stroke(curve.Color, curve.Dash);
        var sample = Fallback.Swatch(22, 4, $"<path d='M0 2h22' {stroke}/>");
        return $"<tr><th scope='row'>{sample}<bdi>{Wording.Shorten(curve.Name)}</bdi></th>"
            + $"<td>{Readout.Probability(atEnd)}</td><td>{Readout.Probability(longRun)}</td></tr>";
    }

    private (double[] Values, double LongRun) Solve(Curve curve)
    {
        var model = curve.IsStopped
            ? numeric.MakeAbsorbing(chain.States.Where((_, i) => !curve.States.Contains(i)))
            : numeric;
        var evolution = model is DiscreteChain<double> discrete
            ? discrete.Evolve(start, Intervals)
            : ((ContinuousChain<double>)model).Evolve(start, until, Intervals + 1);
        return ([.. evolution.Vectors.Select(Share)], Share(model.TimeAverages(start)));

        double Share(StateVector<double> vector) => curve.States.Sum(i => vector.Values[i]);
    }

    private JsonObject Data(Curve[] curves, double[][] stops) =>
        new()
        {
            ["discrete"] = chain.IsDiscrete,
            ["start"] = Explorable.Numbers(start.Values),
            ["until"] = until,
            ["intervals"] = Intervals,
            ["size"] = Explorable.Numbers([CurveFrame.Width, CurveFrame.Height]),
            ["stops"] = Explorable.Array(stops.Select(Explorable.Numbers)),
            ["arrows"] = Explorable.Array(
                chain
                    .Entries.Entries()
                    .Where(entry => chain.IsDiscrete || entry.Row != entry.Column)
                    .Select(entry => new JsonArray(
                        entry.Row,
                        entry.Column,
                        Terms(entry.Value.Numerator),
                        Terms(entry.Value.Denominator)
                    ))
            ),
            ["curves"] = Explorable.Array(
                curves.Select(curve => new JsonObject
                {
                    ["states"] = Explorable.Array(curve.States.Select(state => (JsonNode)state)),
                    ["stopped"] = curve.IsStopped,
                })
            ),
            ["names"] = Explorable.Names(chain.States),
        };

    private JsonArray Terms(Polynomial polynomial) =>
        Explorable.Array(
            polynomial
                .Terms()
                .Select(term =>
                    Explorable.Array([
                        (double)term.Coefficient,
                        .. sliders.Select(slider =>
                            (JsonNode)term.Powers.FirstOrDefault(power => power.Symbol == slider.Name).Exponent
                        ),
                    ])
                )
        );

    /// <summary>The probability of being in some states, or if it is stopped, of never having left them.</summary>
    private sealed record Curve(string Name, string Color, int Dash, int[] States, bool IsStopped);
}
