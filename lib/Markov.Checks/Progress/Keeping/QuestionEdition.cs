using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace Markov.Checks;

/// <summary>
/// A digest of a question's title and right answer. Better hints or a better solution leave it as it is. It is stored,
/// so a change to how it is made would take away what students have solved.
/// </summary>
internal static class QuestionEdition
{
    private const int Bytes = 8;

    public static string Of(Question question) => Digest($"{question.Title}\n{Write(question.Key.Answer)}");

    public static string Digest(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, Bytes);

    private static string Write(Response answer) =>
        answer switch
        {
            // The last digits of a double differ between machines.
            Response.Number { Form: NumberForm.Decimal } number => ((double)number.Value).ToString(
                "E8",
                CultureInfo.InvariantCulture
            ),
            Response.Items items => Write(items.Values),
            Response.Labelled labelled => $"{string.Join(',', labelled.Labels)}:{Write(labelled.Values)}",
            _ => answer.ToString(),
        };

    private static string Write(IEnumerable<Response> values) => $"[{string.Join(',', values.Select(Write))}]";
}
