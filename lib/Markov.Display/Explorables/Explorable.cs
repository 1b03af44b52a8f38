using System.Text.Json.Nodes;

namespace Markov.Display;

/// <summary>A figure that is complete as it stands, and that a script brings to life where scripts run.</summary>
/// <param name="kind">The name of its script, its style sheet and its CSS class.</param>
/// <param name="title">The line above it.</param>
/// <param name="description">Its text alternative.</param>
/// <param name="data">What the script needs to know.</param>
/// <param name="content">
/// Its markup. Controls have the class <c>mk-when-awake</c>, which hides them until they work.
/// </param>
internal sealed class Explorable(
    string kind,
    string title,
    string description,
    JsonObject data,
    Func<Figure, Markup> content
) : Figure(title, description)
{
    public static JsonArray Array(IEnumerable<JsonNode> items) => [.. items];

    // Rounded, so that platforms whose last digits differ write the same notebook.
    public static JsonArray Numbers(IEnumerable<double> values) =>
        Array(values.Select(value => (JsonNode)Readout.Round(value, 12)));

    public static JsonArray Names(StateSet states) =>
        Array(states.Select(state => (JsonNode)Wording.Shorten(state.Name)));

    public static void RequireStates(StateSet states, int most, string instead)
    {
        if (states.Count > most)
        {
            throw new MarkovException(
                $"This explorable has room for {most} states, "
                    + $"and the chain has {Wording.Whole(states.Count)}. {instead}"
            );
        }
    }

    internal override Markup Draw()
    {
        string[] files = ["explore.css", $"{kind}.css", "explore.js", $"{kind}.js"];
        const string Still = "This is a still picture. Run the cell in a notebook to get its controls.";
        return $"{files.Select(Markup.Needs)}<div class='mk-explore mk-{kind}' role='group' aria-label='{Title}'>"
            + $"{Markup.Json(data)}{content(this)}<p class='mk-note mk-until-awake'>{Still}</p></div>";
    }
}
