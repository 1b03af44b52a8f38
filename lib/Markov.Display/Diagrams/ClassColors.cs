namespace Markov.Display;

/// <summary>Gives each communicating class a colour, and an outline that is dashed if the class is transient.</summary>
internal sealed class ClassColors(Classification classification)
{
    private const int LongestName = 16;

    private readonly Dictionary<CommunicatingClass, int> numbers = classification
        .Classes.Index()
        .ToDictionary(found => found.Item, found => found.Index);

    public IEnumerable<(Markup Paint, string Meaning)> Key =>
        classification.Classes.Select(found =>
            (
                GraphPicture.Paint(Look(found), Palette.At(numbers[found])),
                $"{Members(found)}: "
                    + $"{found.Kind}{(found.Period is > 1 and { } period ? $", period {Wording.Whole(period)}" : "")}"
            )
        );

    /// <summary>For the graph of classes, whose nodes already name most of them.</summary>
    public IEnumerable<(Markup Paint, string Meaning)> GraphKey =>
        [
            (GraphPicture.Paint(StateGraph.Look.Dashed, Palette.Grey), "transient class"),
            (GraphPicture.Paint(StateGraph.Look.Plain, Palette.Grey), "closed class"),
            .. Key.Zip(classification.Classes)
                .Where(entry => Name(entry.Second) != entry.Second.ToString())
                .Select(entry => entry.First),
        ];

    public StateGraph.Node Paint(string name, CommunicatingClass found) =>
        new(name, Palette.At(numbers[found]), Look(found));

    /// <summary>One node per class, with an arrow wherever one step leads from a class to another.</summary>
    public StateGraph Graph() =>
        new(
            [.. classification.Classes.Select(found => Paint(Name(found), found))],
            [
                .. classification.Classes.SelectMany(found =>
                    found
                        .Members.SelectMany(state => classification.Graph[state])
                        .Select(classification.ClassAt)
                        .Where(next => next != found)
                        .Distinct()
                        .Select(next => new StateGraph.Edge(numbers[found], numbers[next], null))
                ),
            ]
        );

    private static StateGraph.Look Look(CommunicatingClass found) =>
        found.IsClosed ? StateGraph.Look.Plain : StateGraph.Look.Dashed;

    private static string Members(CommunicatingClass found) =>
        found.States.Count <= 8
            ? found.ToString()
            : $"{{{string.Join(", ", found.States.Take(4))}, … {Wording.Whole(found.States.Count)} in all}}";

    private static string Name(CommunicatingClass found) =>
        found.States.Count == 1 || found.ToString().Length <= LongestName
            ? found.ToString()
            : $"{found.States[0]} and {Wording.Whole(found.States.Count - 1)} more";
}
