using System.Buffers;
using System.Text;

namespace Markov.Classroom;

/// <summary>Reads lines from a stream that may never end one.</summary>
internal sealed class LineReader(Stream stream)
{
    private readonly byte[] buffer = new byte[1 << 14];
    private readonly ArrayBufferWriter<byte> line = new();
    private Memory<byte> unread;
    private int allowance;

    /// <summary>Sets how much more may be read.</summary>
    public void Allow(int bytes) => allowance = bytes;

    /// <exception cref="EndOfStreamException">The stream has ended.</exception>
    /// <exception cref="InvalidDataException">The allowance is used up.</exception>
    public async Task<string> ReadAsync()
    {
        line.ResetWrittenCount();
        int end;
        while ((end = unread.Span.IndexOf((byte)'\n')) < 0)
        {
            line.Write(unread.Span);
            unread = await FillAsync();
        }

        line.Write(unread.Span[..end]);
        unread = unread[(end + 1)..];
        return Encoding.UTF8.GetString(line.WrittenSpan);
    }

    private async Task<Memory<byte>> FillAsync()
    {
        var count = await stream.ReadAsync(buffer);
        if (count == 0)
        {
            throw new EndOfStreamException();
        }

        allowance -= count;
        return allowance < 0 ? throw new InvalidDataException() : buffer.AsMemory(0, count);
    }
}
