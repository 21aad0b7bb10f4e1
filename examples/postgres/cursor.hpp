// A PostgreSQL cursor as a stream of rows.
#ifndef EXAMPLES_POSTGRES_CURSOR_HPP
#define EXAMPLES_POSTGRES_CURSOR_HPP

#include "database.hpp"

#include <optional>
#include <string>
#include <vector>

namespace pg {

using row = std::vector<std::optional<std::string>>;

inline row read_row(const PGresult* batch, int index) {
  row fields(PQnfields(batch));
  for (int column = 0; column < PQnfields(batch); ++column)
    if (!PQgetisnull(batch, index, column)) fields[column] = PQgetvalue(batch, index, column);
  return fields;
}

/// Fetches rows as they are needed, in a transaction of its own. However the consumer leaves, that
/// is over before it goes on: either it has committed, or the loop throws. `query` is SQL, so it
/// must come from a trusted source.
[[async_iterator]] inline astream::enumerable<row>
cursor(database& db, std::string query,
       [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
  constexpr int batch_size = 100;

  const auto in_transaction = [&db] {
    return db.transaction_status() == PQTRANS_INTRANS || db.transaction_status() == PQTRANS_INERROR;
  };
  if (in_transaction()) fail("a cursor cannot be opened inside another transaction");
  co_await db.execute("BEGIN");
  bool failed = false;
  [[defer]] {
    // COMMIT throws if the consumer has made the transaction fail, or has lost the connection.
    if (!failed)
      co_await db.execute("COMMIT");
    else if (in_transaction())
      co_await db.execute("ROLLBACK");
  }

  try {
    co_await db.execute("DECLARE stream NO SCROLL CURSOR FOR " + query);
    [[defer]] {
      // A failed transaction refuses CLOSE; its rollback closes the cursor.
      if (db.transaction_status() == PQTRANS_INTRANS) co_await db.execute("CLOSE stream");
    }

    for (int fetched = batch_size; fetched == batch_size;) {
      stop.throw_if_cancellation_requested();
      const result batch =
          co_await db.execute("FETCH " + std::to_string(batch_size) + " FROM stream");
      fetched = PQntuples(batch.get());
      for (int i = 0; i < fetched; ++i) co_yield read_row(batch.get(), i);
    }
  } catch (...) {
    failed = true;
    throw;
  }
}

} // namespace pg

#endif
