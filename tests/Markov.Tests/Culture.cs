using System.Globalization;

namespace Markov.Tests;

internal static class Culture
{
    /// <summary>Runs code as on a machine that writes 0,5 and has its own minus sign.</summary>
    public static T WithDecimalComma<T>(Func<T> code)
    {
        var before = CultureInfo.CurrentCulture;
        var foreign = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            foreign.NumberFormat.NumberDecimalSeparator,
            foreign.NumberFormat.NumberGroupSeparator,
            foreign.NumberFormat.NegativeSign
        ) = (",", ".", "~");
        CultureInfo.CurrentCulture = foreign;
        try
        {
            return code();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
